import { InvalidArgumentError } from 'commander';

export interface Address {
  host: string;
  port: number;
}

export function parseAddress(text: string): Address {
  const [, bracketed, plain, port] = /^(?:(?:\[(.+)\]|([^:/\s]*)):)?(\d+)$/.exec(text) ?? [];
  if (!port || Number(port) > 65_535)
    throw new InvalidArgumentError('Expected 4730, host:4730 or [::1]:4730.');
  return { host: bracketed || plain || '127.0.0.1', port: Number(port) };
}

export const nameOf = ({ host, port }: Address): string =>
  `${host.includes(':') ? `[${host}]` : host}:${port}`;
