interface Form { sign(): Omit<Form, "sign"> }

const twice = (form: Form) => form.sign().sign(); //! TS2339
