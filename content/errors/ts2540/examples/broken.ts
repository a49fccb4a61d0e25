interface Booking { readonly guests: number }

function addGuest(booking: Booking): Booking {
  booking.guests += 1; //! TS2540
  return booking;
}
