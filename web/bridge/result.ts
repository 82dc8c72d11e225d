/** The value of a C++ `Result`, or else its error, thrown. */
export function orThrow<T>(result: T | Error): T {
  if (result instanceof Error) throw result;
  return result;
}
