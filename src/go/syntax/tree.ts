import type { Pos } from './position.ts';

/** `pos` is a node's first byte and `end` is one past its last. */
interface Span {
  pos: Pos;
  end: Pos;
}

export interface Ident extends Span {
  kind: 'Ident';
  name: string;
}

export interface BasicLit extends Span {
  kind: 'BasicLit';
  literal: 'int' | 'float' | 'imaginary' | 'rune' | 'string';
  /** As written. */
  text: string;
  /** For a string, its bytes, one character each; for a rune, its code point in decimal; else `text` without `_`. */
  value: string;
  /** The scanner has reported it already. */
  bad: boolean;
}

export interface KeyValue extends Span {
  kind: 'KeyValue';
  key: Expr;
  value: Expr;
}

export interface CompositeLit extends Span {
  kind: 'CompositeLit';
  type: Expr | null;
  lbrace: Pos;
  elements: Expr[];
}

export interface FuncLit extends Span {
  kind: 'FuncLit';
  type: FuncType;
  body: Block;
}

export interface Paren extends Span {
  kind: 'Paren';
  x: Expr;
}

export interface Selector extends Span {
  kind: 'Selector';
  x: Expr;
  name: Ident;
}

/** An index expression or an instantiation. */
export interface Index extends Span {
  kind: 'Index';
  x: Expr;
  lbrack: Pos;
  indices: Expr[];
}

export interface SliceExpr extends Span {
  kind: 'SliceExpr';
  x: Expr;
  lbrack: Pos;
  low: Expr | null;
  high: Expr | null;
  max: Expr | null;
  full: boolean;
}

export interface TypeAssert extends Span {
  kind: 'TypeAssert';
  x: Expr;
  dot: Pos;
  /** Null for `x.(type)` outside a type switch. */
  type: Expr | null;
}

export interface Call extends Span {
  kind: 'Call';
  fun: Expr;
  lparen: Pos;
  args: Expr[];
  spread: boolean;
}

/** `*` is an indirection or a pointer type. */
export type UnaryOp = '+' | '-' | '!' | '^' | '*' | '&' | '<-' | '~';

export interface Unary extends Span {
  kind: 'Unary';
  op: UnaryOp;
  x: Expr;
}

export type ArithmeticOp = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '&^' | '<<' | '>>';
export type ComparisonOp = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type BinaryOp = ArithmeticOp | ComparisonOp | '&&' | '||';

export interface Binary extends Span {
  kind: 'Binary';
  op: BinaryOp;
  opPos: Pos;
  x: Expr;
  y: Expr;
}

export interface ArrayType extends Span {
  kind: 'ArrayType';
  /** Null for `[...]T`. */
  length: Expr | null;
  elem: Expr;
}

export interface SliceType extends Span {
  kind: 'SliceType';
  elem: Expr;
}

/** `...T` in a parameter list. */
export interface DotsType extends Span {
  kind: 'DotsType';
  elem: Expr;
}

/** One field, parameter, type parameter, method or embedded element. In `a, b int` two fields share one `type` node. */
export interface Field extends Span {
  kind: 'Field';
  name: Ident | null;
  type: Expr;
  tag: BasicLit | null;
}

export interface StructType extends Span {
  kind: 'StructType';
  fields: Field[];
}

export interface InterfaceType extends Span {
  kind: 'InterfaceType';
  elements: Field[];
}

export interface FuncType extends Span {
  kind: 'FuncType';
  params: Field[];
  results: Field[];
}

export interface MapType extends Span {
  kind: 'MapType';
  key: Expr;
  elem: Expr;
}

export type ChanDir = 'both' | 'send' | 'receive';

export interface ChanType extends Span {
  kind: 'ChanType';
  dir: ChanDir;
  elem: Expr;
}

export interface BadExpr extends Span {
  kind: 'BadExpr';
}

export type Expr =
  | Ident
  | BasicLit
  | KeyValue
  | CompositeLit
  | FuncLit
  | Paren
  | Selector
  | Index
  | SliceExpr
  | TypeAssert
  | Call
  | Unary
  | Binary
  | ArrayType
  | SliceType
  | DotsType
  | StructType
  | InterfaceType
  | FuncType
  | MapType
  | ChanType
  | BadExpr;

export interface Block extends Span {
  kind: 'Block';
  body: Stmt[];
}

export interface EmptyStmt extends Span {
  kind: 'EmptyStmt';
}

export interface ExprStmt extends Span {
  kind: 'ExprStmt';
  x: Expr;
}

export interface Send extends Span {
  kind: 'Send';
  chan: Expr;
  arrow: Pos;
  value: Expr;
}

/** `=` and `:=`. */
export interface Assign extends Span {
  kind: 'Assign';
  define: boolean;
  opPos: Pos;
  lhs: Expr[];
  rhs: Expr[];
}

/** `x op= y`; with a null `y`, `x++` or `x--`. */
export interface OpAssign extends Span {
  kind: 'OpAssign';
  op: ArithmeticOp;
  opPos: Pos;
  x: Expr;
  y: Expr | null;
}

export interface DeclStmt extends Span {
  kind: 'DeclStmt';
  decls: (ConstDecl | VarDecl | TypeDecl)[];
}

export interface Labeled extends Span {
  kind: 'Labeled';
  label: Ident;
  stmt: Stmt;
}

export interface Branch extends Span {
  kind: 'Branch';
  keyword: 'break' | 'continue' | 'goto' | 'fallthrough';
  label: Ident | null;
}

export interface CallStmt extends Span {
  kind: 'CallStmt';
  keyword: 'go' | 'defer';
  /** A `Call` in every program that type-checks. */
  call: Expr;
}

export interface Return extends Span {
  kind: 'Return';
  results: Expr[];
}

export interface If extends Span {
  kind: 'If';
  init: Stmt | null;
  cond: Expr;
  body: Block;
  otherwise: If | Block | null;
}

export interface For extends Span {
  kind: 'For';
  init: Stmt | null;
  cond: Expr | null;
  post: Stmt | null;
  body: Block;
}

export interface Range extends Span {
  kind: 'Range';
  /** The iteration variables; more than two is a type error. */
  lhs: Expr[];
  define: boolean;
  rangePos: Pos;
  x: Expr;
  body: Block;
}

export interface CaseClause extends Span {
  kind: 'CaseClause';
  /** Null for `default`. */
  cases: Expr[] | null;
  colon: Pos;
  body: Stmt[];
}

export interface Switch extends Span {
  kind: 'Switch';
  init: Stmt | null;
  tag: Expr | null;
  clauses: CaseClause[];
}

export interface TypeSwitch extends Span {
  kind: 'TypeSwitch';
  init: Stmt | null;
  binding: Ident | null;
  x: Expr;
  clauses: CaseClause[];
}

export interface CommClause extends Span {
  kind: 'CommClause';
  /** Null for `default`. */
  comm: Stmt | null;
  colon: Pos;
  body: Stmt[];
}

export interface Select extends Span {
  kind: 'Select';
  clauses: CommClause[];
}

export type Stmt =
  | Block
  | EmptyStmt
  | ExprStmt
  | Send
  | Assign
  | OpAssign
  | DeclStmt
  | Labeled
  | Branch
  | CallStmt
  | Return
  | If
  | For
  | Range
  | Switch
  | TypeSwitch
  | Select;

export interface ImportDecl extends Span {
  kind: 'ImportDecl';
  /** May be `.` or `_`. */
  name: Ident | null;
  path: BasicLit;
}

export interface ConstDecl extends Span {
  kind: 'ConstDecl';
  names: Ident[];
  type: Expr | null;
  values: Expr[];
  /** The index in its parenthesised group. */
  iota: number;
  /** For a spec with no values, the nearest one above it in the group that has some. */
  repeats: ConstDecl | null;
}

export interface VarDecl extends Span {
  kind: 'VarDecl';
  names: Ident[];
  type: Expr | null;
  values: Expr[];
}

export interface TypeDecl extends Span {
  kind: 'TypeDecl';
  name: Ident;
  typeParams: Field[];
  alias: boolean;
  type: Expr;
}

export interface FuncDecl extends Span {
  kind: 'FuncDecl';
  receiver: Field | null;
  name: Ident;
  typeParams: Field[];
  type: FuncType;
  body: Block | null;
}

export type Decl = ConstDecl | VarDecl | TypeDecl | FuncDecl;

export interface Comment extends Span {
  /** With its `//` or its delimiters. */
  text: string;
}

export interface File extends Span {
  kind: 'File';
  name: string;
  packageName: Ident;
  imports: ImportDecl[];
  decls: Decl[];
  comments: Comment[];
}

export type Node = Expr | Stmt | Decl | ImportDecl | Field | CaseClause | CommClause | File;
