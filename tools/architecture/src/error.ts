/** The check could not be made. The command prints the message alone, and exits with 2. */
export class ArchitectureError extends Error {
  override readonly name = 'ArchitectureError';
}
