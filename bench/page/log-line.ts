/** A line of about 70 characters that starts with its number. */
export function logLine(number: number): string {
  return `${number} INFO request served: GET /api/orders/${(number * 7919) % 100_000} status=200 in ${number % 97} ms`;
}
