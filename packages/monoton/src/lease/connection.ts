// A connection that a lease opens for itself, with a function of the user's.
//
// Every client has its own timeouts and back-off, which differ between versions, and some cannot notice
// a silent connection at all. One rule replaces them: a client is used again only after it has answered.
// One that fails or stays silent is closed, and the next request opens a new one.
import { IdError } from '@ids/core/internal';
import { withoutCredentials } from './credentials.js';

/** The longest that a request may take, connecting included. */
export const ANSWER_WAIT_MS = 5000;
const STEP_MS = 500;

/** What must be done differently for each library's clients. */
export interface Driver<Client> {
  /** Throws unless this is a client that the other two can handle. */
  check(client: Client): void;
  /** Connects, if the first request would not. `onError` is for the errors that the client emits. */
  connect(client: Client, onError: (error: unknown) => void): Promise<void>;
  /** Closes without waiting for the server, and without asking it to cancel anything. */
  close(client: Client): unknown;
}

/** Sends requests through a client, one that the user keeps or one that the lease opens. */
export interface Connection<Client> {
  send<Result>(request: (client: Client) => Promise<Result>): Promise<Result>;
  /** Closes what the lease has opened. A later request still works, and leaves nothing open. */
  close(): void;
}

interface Opened<Client> {
  readonly client: Client;
  connecting?: Promise<void> | undefined;
  /** A client that cannot connect keeps its requests waiting, and says why only in an event. */
  lastError?: unknown;
}

/** A client that the user keeps. Only its own timeouts apply. */
export function borrowedConnection<Client>(client: Client): Connection<Client> {
  return { send: (request) => request(client), close() {} };
}

/**
 * `silence` rejects when the wait is over. It is counted in steps, so that a process which was busy, as
 * many are at start-up, reads the answer that came meanwhile.
 */
function watchForSilence(opened: Opened<unknown>): { silence: Promise<never>; stop(): void } {
  let timer: ReturnType<typeof setInterval>;
  let waitedMs = 0;
  const silence = new Promise<never>((_, reject) => {
    timer = setInterval(() => {
      waitedMs += STEP_MS;
      if (waitedMs < ANSWER_WAIT_MS) return;
      const cause = withoutCredentials(opened.lastError);
      reject(new Error(`the server gave no answer in ${waitedMs} ms`, cause ? { cause } : {}));
    }, STEP_MS);
  });
  return { silence, stop: () => clearInterval(timer) };
}

export class OwnConnection<Client> implements Connection<Client> {
  /** The client that last answered. A request takes it away, so none waits behind another. */
  private idle: Opened<Client> | undefined;
  private makesNewClients = false;
  private isClosed = false;

  constructor(
    private readonly create: () => Client,
    private readonly driver: Driver<Client>,
  ) {}

  async send<Result>(request: (client: Client) => Promise<Result>): Promise<Result> {
    const opened = this.idle ?? this.open();
    this.idle = undefined;
    const { silence, stop } = watchForSilence(opened);
    try {
      await Promise.race([opened.connecting, silence]);
      opened.connecting = undefined;
      const result = await Promise.race([request(opened.client), silence]);
      this.putBack(opened);
      return result;
    } catch (error) {
      const discard = (): Promise<void> => this.discard(opened.client);
      discard();
      // A cluster from `redis` goes on connecting after it is closed.
      opened.connecting?.then(discard, discard);
      throw error;
    } finally {
      stop();
    }
  }

  close(): void {
    this.isClosed = true;
    if (this.idle) this.discard(this.idle.client);
    this.idle = undefined;
  }

  private open(): Opened<Client> {
    const client = this.create();
    this.driver.check(client);
    if (!this.makesNewClients) this.refuseShared(client);
    const opened: Opened<Client> = { client };
    opened.connecting = this.driver.connect(client, (error) => {
      opened.lastError = error;
    });
    return opened;
  }

  /** Given `() => pool`, we would close the application's own pool. Only a second call can show that. */
  private refuseShared(client: Client): void {
    const second = this.create();
    if (second === client) {
      const message =
        'client must return a new client each time, got the same one twice: to share it, pass it as it is';
      throw new IdError('INVALID_ARGUMENT', message);
    }
    this.discard(second);
    this.makesNewClients = true;
  }

  private putBack(opened: Opened<Client>): void {
    if (this.idle || this.isClosed) {
      this.discard(opened.client);
    } else {
      opened.lastError = undefined;
      this.idle = opened;
    }
  }

  private async discard(client: Client): Promise<void> {
    try {
      await this.driver.close(client);
    } catch {
      // Some clients throw if they are closed already.
    }
  }
}
