import { EventEmitter } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import type { CDPSession } from 'puppeteer-core';

/** Sends a command of the DevTools protocol. Only Puppeteer's types are used, so that the package need not carry it. */
export type Send = CDPSession['send'];

interface Message {
  readonly id?: number;
  readonly result?: unknown;
  readonly error?: { readonly message: string };
  readonly method?: string;
  readonly params?: unknown;
  readonly sessionId?: string;
}

const TIMEOUT_MS = 180_000;

/** The DevTools protocol over Chromium's pipes. An event is emitted as its session's id, a space, and its name. */
export class Connection extends EventEmitter {
  readonly #output: Writable;
  readonly #pending = new Map<number, (message: Message) => void>();
  #nextId = 0;
  #ending: string | undefined;

  constructor(input: Readable, output: Writable) {
    super();
    this.#output = output;
    let unread = '';
    input.setEncoding('utf8').on('data', (chunk: string) => {
      const parts = chunk.split('\0');
      parts[0] = unread + parts[0]!;
      unread = parts.pop()!;
      for (const part of parts) this.#receive(JSON.parse(part) as Message);
    });
    // The process's own end gives the reason.
    for (const stream of [input, output]) stream.on('error', () => undefined);
  }

  sender(sessionId?: string): Send {
    const send = (method: string, params: unknown): Promise<unknown> =>
      new Promise((resolve, reject) => {
        const id = this.#nextId++;
        const settle = ({ result, error }: Message): void => {
          clearTimeout(timer);
          this.#pending.delete(id);
          if (error) reject(new Error(`${error.message} (${method})`));
          else resolve(result);
        };
        const timer = setTimeout(settle, TIMEOUT_MS, { error: { message: 'Chromium did not answer' } });
        this.#pending.set(id, settle);
        if (this.#ending === undefined)
          this.#output.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
        else this.end(this.#ending);
      });
    return send as Send;
  }

  /** Fails what is pending, and all that is sent later. */
  end(reason: string): void {
    this.#ending = reason;
    for (const settle of this.#pending.values()) settle({ error: { message: reason } });
  }

  #receive(message: Message): void {
    if (message.id === undefined) this.emit(`${message.sessionId ?? ''} ${message.method!}`, message.params);
    else this.#pending.get(message.id)?.(message);
  }
}
