import type { Diagnostic } from "./types.ts";

/** The text is not a valid input. */
export class InputError extends Error implements Diagnostic {
  override readonly name = "InputError";
  readonly code: string;
  readonly messageZh: string;
  readonly messages: Record<string, string>;
  readonly line: number;
  readonly column: number;
  readonly length: number;
  declare readonly repair?: NonNullable<Diagnostic["repair"]>;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.code = diagnostic.code;
    this.messageZh = diagnostic.messageZh;
    this.messages = diagnostic.messages;
    this.line = diagnostic.line;
    this.column = diagnostic.column;
    this.length = diagnostic.length;
    if (diagnostic.repair) this.repair = diagnostic.repair;
  }

  /** Without this, `JSON.stringify` would leave out `message`, which is not enumerable on an error. */
  toJSON(): Diagnostic {
    const { code, message, messageZh, messages, line, column, length, repair } = this;
    return { code, message, messageZh, messages, line, column, length, ...(repair && { repair }) };
  }
}
