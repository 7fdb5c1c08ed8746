/** An error, boxed, since a program may throw or abort with any value. */
export interface Failure {
  readonly error: unknown;
}

export function closedError(message: string, cause?: unknown): Error {
  const error = new Error(message, cause === undefined ? undefined : { cause });
  return Object.assign(error, { code: 'CONNECTION_CLOSED' });
}

export function closedWhileReading(cause?: unknown): Error {
  return closedError('the transport closed before its input had ended', cause);
}

export function closedWhileWriting(cause?: unknown): Error {
  return closedError('the transport closed before it had taken all that was sent', cause);
}

export function ignore(): void {}
