'use server';

export async function reserve(id) {
  return `Seat ${id} is yours.`;
}
