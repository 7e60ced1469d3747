export async function loadSeats() {
  return [...'ABCDEFGHIJ'].flatMap((row, depth) =>
    Array.from({ length: 20 }, (_, place) => ({ id: `${row}${place + 1}`, cents: 3000 - 200 * depth })),
  );
}
