/** The one line of JSON that a supervisor sends to each client. A client sends any byte to leave. */
export type Greeting = { url: string } | { problem: string };

/** The descriptor on which a supervisor inherits its connection to the client that started it. */
export const FIRST_CLIENT_DESCRIPTOR = 3;
