import type { Pos } from '../syntax/position.ts';
import { spend } from './budget.ts';
import { quote } from './constant-text.ts';
import type { Package, Signature, Type, TypeParam, Var } from './model.ts';
import { universe } from './universe.ts';

export interface Spelling {
  /** What goes before the dot; empty for no qualifier. */
  qualifier(pkg: Package): string;
  hideParamNames?: boolean;
  /** Given, a type parameter that hides a predeclared name says where it is declared. */
  place?(pos: Pos): string;
}

function typeParamsText(params: TypeParam[], how: Spelling): string {
  const texts = params.map((param, i) =>
    params[i + 1]?.constraint === param.constraint
      ? param.object.name
      : `${param.object.name} ${spell(param.constraint, how)}`,
  );
  return params.length > 0 ? `[${texts.join(', ')}]` : '';
}

function varsText(vars: Var[], variadic: boolean, how: Spelling): string {
  const texts = vars.map(({ name, type }, i) => {
    const dots = variadic && i === vars.length - 1 && type.kind === 'slice';
    const text = dots ? `...${spell(type.elem, how)}` : spell(type, how);
    return name && !how.hideParamNames ? `${name} ${text}` : text;
  });
  return `(${texts.join(', ')})`;
}

/** A signature without the word `func`. */
export function signatureText(t: Signature, how: Spelling): string {
  const head = typeParamsText(t.typeParams, how) + varsText(t.params, t.variadic, how);
  if (t.results.length === 0) return head;
  const bare = t.results.length === 1 && (!t.results[0].name || how.hideParamNames);
  return `${head} ${bare ? spell(t.results[0].type, how) : varsText(t.results, false, how)}`;
}

export function spell(t: Type, how: Spelling): string {
  spend(4);
  switch (t.kind) {
    case 'basic':
      return t.name;
    case 'pointer':
      return `*${spell(t.elem, how)}`;
    case 'slice':
      return `[]${spell(t.elem, how)}`;
    case 'array':
      return `[${t.length}]${spell(t.elem, how)}`;
    case 'map':
      return `map[${spell(t.key, how)}]${spell(t.elem, how)}`;
    case 'chan': {
      const elem = spell(t.elem, how);
      if (t.dir !== 'both') return t.dir === 'send' ? `chan<- ${elem}` : `<-chan ${elem}`;
      return t.elem.kind === 'chan' && t.elem.dir === 'receive' ? `chan (${elem})` : `chan ${elem}`;
    }
    case 'struct': {
      const fields = t.fields.map(
        (field, i) =>
          `${field.embedded ? '' : `${field.name} `}${spell(field.type, how)}${t.tags[i] ? ` ${quote(t.tags[i])}` : ''}`,
      );
      return `struct{${fields.join('; ')}}`;
    }
    case 'signature':
      return `func${signatureText(t, how)}`;
    case 'tuple':
      return `(${t.types.map((type, i) => `${t.names?.[i] ?? ''} ${spell(type, how)}`.trimStart()).join(', ')})`;
    case 'union':
      return t.terms.map((term) => (term.tilde ? '~' : '') + spell(term.type, how)).join(' | ');
    case 'interface': {
      if (t.form === 'any') return 'any';
      if (t.form === 'comparable') return 'interface{comparable}';
      const embedded = t.embedded.map((type) => spell(type, how));
      if (t.form === 'implicit') return embedded[0];
      const methods = t.methods.map((m) => m.name + (m.type.kind === 'signature' ? signatureText(m.type, how) : ''));
      return `interface{${[...methods, ...embedded].join('; ')}}`;
    }
    case 'typeParam': {
      const { name, pos } = t.object;
      return how.place && universe.has(name) ? `${name} /* with ${name} declared at ${how.place(pos)} */` : name;
    }
    case 'named':
    case 'alias': {
      const qualifier = t.object.pkg && how.qualifier(t.object.pkg);
      const name = qualifier ? `${qualifier}.${t.object.name}` : t.object.name;
      if (t.typeArgs.length === 0) return name + typeParamsText(t.typeParams, how);
      return `${name}[${t.typeArgs.map((type) => spell(type, how)).join(', ')}]`;
    }
  }
}

/** A type as the compiler writes it: names from packages other than `from` carry their package's name. */
export const typeString = (t: Type, from?: Package): string =>
  spell(t, { qualifier: (pkg) => (pkg === from ? '' : pkg.name) });
