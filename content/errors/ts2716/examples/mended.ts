interface Link<Self> {
  next?: Self;
}

interface AnyLink extends Link<AnyLink> {}

const chain: AnyLink = { next: { next: {} } };
