import type { SyntaxCode } from './codes.ts';
import { recogniseHabit } from './habits.ts';
import { lineOf, type Pos, type SourceError } from './position.ts';
import { scan } from './scanner.ts';
import { closeBrackets, describe, isOpener, pairBrackets, type Token, type TokenKind } from './tokens.ts';
import type { Comment, Ident } from './tree.ts';

/**
 * Later passes recurse over the tree, so its height is bounded. Real nesting costs them, and the JavaScript engine,
 * far more stack than a link of a chain such as `a + b + c` or `a.b().c()`.
 */
const MAX_NESTING = 1000;
const MAX_CHAIN = 20_000;

/** Unwinds to the nearest list of statements, fields or declarations. */
const ABANDON_ITEM = Symbol('abandon item');
/** Unwinds out of the parser. */
const ABANDON_FILE = Symbol('abandon file');

// biome-ignore format: a table
const CONTINUES_STATEMENT: ReadonlySet<TokenKind> = new Set<TokenKind>([
  '{', 'else', '.', ',', ')', ']', '&&', '||', '+', '-', '/', '%', '|', '==', '!=', '<', '>', '<=', '>=', ':',
]);

/**
 * The parser's place in a file's tokens, and its errors. After an error that it cannot read past, the parser gives up
 * the whole statement, field or declaration and goes on with the next, so one mistake earns one message.
 */
export class Cursor {
  readonly errors: SourceError[] = [];
  readonly comments: Comment[];
  readonly tokens: Token[];
  index = 0;
  token: Token;
  /** Between `if`, `for` or `switch` and its block, and in no bracket: `T {` is then not a composite literal. */
  inHeader = false;
  /** False once any of the source has been left out of the tree, or has had a syntax error. */
  whole = true;
  private readonly scanErrors: Pos[];
  private readonly balanced: boolean;
  private itemStart = 0;
  private nesting = 0;
  private chain = 0;
  private readonly codeOnLine = new Map<number, SyntaxCode>();
  private readonly linesWithSyntaxErrors = new Set<number>();

  constructor(source: string, fileIndex: number) {
    const scanned = scan(source, fileIndex, (pos, code, message) => this.report(pos, code, message));
    this.scanErrors = this.errors.map((error) => error.pos).sort((a, b) => a - b);
    this.tokens = scanned.tokens;
    this.comments = scanned.comments;
    // Where a comment swallows the rest of the file, the compiler checks the code before it.
    if (this.errors.some(({ code }) => code === 'unterminated-comment')) closeBrackets(this.tokens);
    this.balanced = pairBrackets(this.tokens);
    this.token = this.tokens[0];
  }

  /** The end of the last token taken. */
  get end(): Pos {
    return this.tokens[Math.max(this.index - 1, 0)].end;
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  peek(ahead = 1): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  take(): Token {
    const taken = this.token;
    this.moveTo(this.index + 1);
    return taken;
  }

  accept(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.take();
    return true;
  }

  expect(kind: TokenKind): Token {
    if (this.token.kind === kind) return this.take();
    return this.expected(kind === ';' ? 'semicolon or newline' : kind === 'chan' ? 'keyword chan' : kind);
  }

  name(): Ident {
    if (!this.at('name')) this.expected('name', 'expected-name');
    const { pos, end, text } = this.take();
    return { kind: 'Ident', pos, end, name: text };
  }

  hasScanErrorIn({ pos, end }: { pos: Pos; end: Pos }): boolean {
    let low = 0;
    for (let high = this.scanErrors.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.scanErrors[middle] < pos) low = middle + 1;
      else high = middle;
    }
    return low < this.scanErrors.length && this.scanErrors[low] < end;
  }

  /** Records an error after which the tree is still whole, and can be type-checked. */
  report(pos: Pos, code: SyntaxCode, message: string): void {
    this.errors.push({ pos, code, message });
    this.codeOnLine.set(lineOf(pos), code);
  }

  /** Records a syntax error, at most one a line, and reads on. */
  complain(pos: Pos, code: SyntaxCode, message: string): void {
    this.whole = false;
    if (this.linesWithSyntaxErrors.has(lineOf(pos))) return;
    this.linesWithSyntaxErrors.add(lineOf(pos));
    this.report(pos, code, `syntax error: ${message}`);
  }

  /** Records a syntax error and gives up the current item. */
  fail(pos: Pos, code: SyntaxCode, message: string): never {
    this.whole = false;
    // An early end of the file is nearly always the echo of an error above.
    if (this.token.text !== 'EOF' || this.errors.length === 0) {
      // After a bad character, as in `a ? b : c`, the syntax error on its line has the same cause.
      const habit = this.codeOnLine.get(lineOf(pos)) ?? recogniseHabit(this.tokens, this.itemStart, this.index, code);
      // The next function's heading is where a missing brace shows.
      this.complain(pos, habit === 'nested-function' && !this.balanced ? 'unclosed-brace' : (habit ?? code), message);
    }
    // With a brace missing there is no telling where the next item starts.
    throw this.balanced ? ABANDON_ITEM : ABANDON_FILE;
  }

  /** Fails at the current token; `context` goes on from its description. */
  unexpected(context: string, code: SyntaxCode = 'unexpected-token'): never {
    return this.fail(this.token.pos, code, `unexpected ${describe(this.token)}${context}`);
  }

  expected(what: string, code?: SyntaxCode): never {
    return this.unexpected(`, expected ${what}`, code);
  }

  /** Makes this the file's only error. */
  giveUp(pos: Pos, code: SyntaxCode, message: string): never {
    this.whole = false;
    this.errors.length = 0;
    this.report(pos, code, message);
    throw ABANDON_FILE;
  }

  /** Parses what is one level deeper in the tree. */
  nested<T>(parse: (cursor: Cursor) => T): T {
    if (++this.nesting > MAX_NESTING) this.tooDeep(`code is nested more than ${MAX_NESTING} levels deep`);
    const chain = this.chain;
    const result = parse(this);
    this.chain = chain;
    this.nesting--;
    return result;
  }

  /** Counts one more operator or suffix on the expression so far. */
  link(): void {
    if (++this.chain > MAX_CHAIN) this.tooDeep(`expression has more than ${MAX_CHAIN} operations in a row`);
  }

  /** Parses what stands between brackets, where composite literals need no parentheses. */
  bracketed<T>(parse: (cursor: Cursor) => T): T {
    const inHeader = this.inHeader;
    this.inHeader = false;
    const result = this.nested(parse);
    this.inHeader = inHeader;
    return result;
  }

  /** Parses items and commas up to and including `close`. An item that returns false must be the last. */
  commaList(place: string, close: TokenKind, item: () => unknown): void {
    this.bracketed(() => {
      let more = true;
      while (more && !this.at(close) && !this.at('EOF')) {
        more = item() !== false;
        if (this.accept(',') || this.at(close)) continue;
        this.unexpected(` in ${place}; possibly missing comma or ${close}`, 'missing-comma');
      }
    });
    this.expect(close);
  }

  /** Parses items and semicolons up to and including `close`. */
  semicolonList(place: string, close: TokenKind, item: () => void): void {
    const closeIndex = this.tokens[this.index - 1].partner;
    this.bracketed(() => {
      while (!this.at(close) && !this.at('EOF')) {
        const parsed = this.item(closeIndex, () => {
          item();
          if (this.accept(';') || this.at(close)) return;
          this.unexpected(` in ${place}; possibly missing semicolon or newline or ${close}`);
        });
        if (!parsed && closeIndex < 0) throw ABANDON_FILE;
      }
    });
    this.expect(close);
  }

  /** Parses one item of a list that ends at token `limit`, or skips it and returns false. */
  item(limit: number, parse: () => void): boolean {
    const { itemStart, nesting, chain, inHeader } = this;
    const start = this.index;
    this.itemStart = start;
    try {
      parse();
      return true;
    } catch (thrown) {
      if (thrown !== ABANDON_ITEM) throw thrown;
      this.skipItem(start, limit < 0 ? this.tokens.length - 1 : limit);
      return false;
    } finally {
      this.itemStart = itemStart;
      this.nesting = nesting;
      this.chain = chain;
      this.inHeader = inHeader;
    }
  }

  /** Runs the parser over the whole file. */
  file(parse: () => void): void {
    try {
      parse();
    } catch (thrown) {
      if (thrown !== ABANDON_FILE && thrown !== ABANDON_ITEM) throw thrown;
    }
    this.errors.sort((a, b) => a.pos - b.pos || (a.message < b.message ? -1 : 1));
  }

  /** Moves past the current token, or the whole group that it opens. */
  skipGroup(): void {
    this.moveTo(Math.max(this.index, this.token.partner) + 1);
  }

  private skipItem(start: number, limit: number): void {
    const failedAt = this.index;
    if (failedAt > limit) throw ABANDON_FILE;
    for (this.moveTo(start); this.index < limit; ) {
      const { kind, partner } = this.token;
      if (isOpener(kind) && partner >= 0) this.moveTo(Math.min(partner + 1, limit));
      else if (this.index >= failedAt && this.endsItem(start)) return void this.take();
      else this.take();
    }
    if (this.index === start) throw ABANDON_FILE;
  }

  private endsItem(start: number): boolean {
    if (!this.at(';') || CONTINUES_STATEMENT.has(this.peek().kind)) return false;
    // The semicolons that are written out in a header do not end its statement.
    return this.token.text !== 'semicolon' || !['for', 'if', 'switch'].includes(this.tokens[start].kind);
  }

  private moveTo(index: number): void {
    this.index = Math.min(index, this.tokens.length - 1);
    this.token = this.tokens[this.index];
  }

  private tooDeep(message: string): never {
    return this.giveUp(this.token.pos, 'too-deep', message);
  }
}
