/** An error, boxed, since a program may throw or abort with any value. */
export interface BoxedError {
  readonly error: unknown;
}

type Code = 'CONNECTION_CLOSED' | 'CONNECTION_IDLE' | 'CONNECTION_OVERFLOW';

export function connectionError(code: Code, message: string, cause?: unknown): Error {
  return Object.assign(new Error(message, cause === undefined ? undefined : { cause }), { code });
}

export function closedError(message: string, cause?: unknown): Error {
  return connectionError('CONNECTION_CLOSED', message, cause);
}

export function closedWhileReading(cause?: unknown): Error {
  return closedError('the transport closed before its input had ended', cause);
}

export function closedWhileWriting(cause?: unknown): Error {
  return closedError('the transport closed before it had taken all that was sent', cause);
}

export function ignore(): void {}
