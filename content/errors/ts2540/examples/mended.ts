interface Booking { readonly guests: number }

function addGuest(booking: Booking): Booking {
  return { ...booking, guests: booking.guests + 1 };
}
