import type { Expr, Field, FuncType } from './tree.ts';

const list = (exprs: Expr[]): string => exprs.map(exprString).join(', ');

/** Fields as written: names that share a type keep sharing it. */
function fieldList(fields: Field[], separator: string): string {
  return fields
    .map((field, index) => {
      const next = fields[index + 1];
      if (field.name && next?.type === field.type) return `${field.name.name}, `;
      const name = field.name ? `${field.name.name} ` : '';
      return name + exprString(field.type) + (field.tag ? ` ${field.tag.text}` : '') + (next ? separator : '');
    })
    .join('');
}

function signature({ params, results }: FuncType): string {
  const head = `(${fieldList(params, ', ')})`;
  if (results.length === 0) return head;
  return results.length === 1 && !results[0].name
    ? `${head} ${exprString(results[0].type)}`
    : `${head} (${fieldList(results, ', ')})`;
}

const interfaceElement = ({ name, type }: Field): string =>
  name && type.kind === 'FuncType' ? name.name + signature(type) : exprString(type);

/** An expression as the compiler shows it in messages: on one line, with the insides of literals left out. */
export function exprString(e: Expr): string {
  switch (e.kind) {
    case 'Ident':
      return e.name;
    case 'BasicLit':
      return e.text;
    case 'KeyValue':
      return `${exprString(e.key)}: ${exprString(e.value)}`;
    case 'CompositeLit':
      return `${e.type ? exprString(e.type) : ''}{${e.elements.length > 0 ? '…' : ''}}`;
    case 'FuncLit':
      return `${exprString(e.type)} {${e.body.body.length > 0 ? '…' : ''}}`;
    case 'Paren':
      return `(${exprString(e.x)})`;
    case 'Selector':
      return `${exprString(e.x)}.${e.name.name}`;
    case 'Index':
      return `${exprString(e.x)}[${list(e.indices)}]`;
    case 'SliceExpr': {
      const bounds = e.full ? [e.low, e.high, e.max] : [e.low, e.high];
      return `${exprString(e.x)}[${bounds.map((bound) => (bound ? exprString(bound) : '')).join(':')}]`;
    }
    case 'TypeAssert':
      return `${exprString(e.x)}.(${e.type ? exprString(e.type) : 'type'})`;
    case 'Call':
      return `${exprString(e.fun)}(${list(e.args)}${e.spread ? '...' : ''})`;
    case 'Unary':
      return e.op + exprString(e.x);
    case 'Binary':
      return `${exprString(e.x)} ${e.op} ${exprString(e.y)}`;
    case 'ArrayType':
      return `[${e.length ? exprString(e.length) : '...'}]${exprString(e.elem)}`;
    case 'SliceType':
      return `[]${exprString(e.elem)}`;
    case 'DotsType':
      return `...${exprString(e.elem)}`;
    case 'StructType':
      return `struct{${fieldList(e.fields, '; ')}}`;
    case 'InterfaceType':
      return `interface{${e.elements.map(interfaceElement).join('; ')}}`;
    case 'FuncType':
      return `func${signature(e)}`;
    case 'MapType':
      return `map[${exprString(e.key)}]${exprString(e.elem)}`;
    case 'ChanType': {
      const elem = exprString(e.elem);
      const ambiguous = e.elem.kind === 'ChanType' && e.elem.dir === 'receive';
      return `${{ both: 'chan', send: 'chan<-', receive: '<-chan' }[e.dir]} ${ambiguous ? `(${elem})` : elem}`;
    }
    case 'BadExpr':
      return '<bad expr>';
  }
}
