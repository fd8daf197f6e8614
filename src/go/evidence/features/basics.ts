import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { isExported, underlying } from '../../types/index.ts';
import {
  callName,
  constant,
  conversionTo,
  functionName,
  isBasic,
  isBlank,
  isPrinted,
  isWhole,
  signature,
  statementOf,
  text,
  typeOf,
  typeText,
} from '../questions.ts';
import { accessesOf, isStore } from '../variables.ts';
import { type Finders, first, firstCall, ownFunctions } from './finder.ts';

const NUMERIC = /^(?:u?int|float)/;

export const BASICS: Finders = {
  'init-function': (s) => first(ownFunctions(s), (func) => func.name === 'init' && !func.decl.receiver && [func]),
  'main-function': (s) => first(ownFunctions(s), (func) => func.name === 'main' && [func]),
  'renamed-import': (s) =>
    first(s.all('ImportDecl'), (decl) => decl.name && [decl, { name: decl.name.name, path: decl.path.value }]),
  'several-imports': (s) =>
    s.all('ImportDecl').length > 2 && [s.all('ImportDecl')[0], { count: s.all('ImportDecl').length }],
  'own-package': (s) =>
    s.pkg.name !== 'main' &&
    first(
      [...s.pkg.members.values()],
      (member) => isExported(member.name) && [member, { name: member.name, package: s.pkg.name }],
    ),
  'short-declaration': (s) =>
    first(
      s.all('Assign'),
      ({ define, lhs: [name] }) =>
        define && !isBlank(name) && [name, { name: text(name), type: typeText(s, typeOf(s, name)) }],
    ),
  'var-declaration': (s) =>
    first(s.all('VarDecl'), ({ names: [name] }) => [name, { name: name.name, type: typeText(s, typeOf(s, name)) }]),
  'numeric-conversion': (s) =>
    first(s.all('Call'), (call) => {
      const [to, from] = [conversionTo(s, call), call.args[0] && typeOf(s, call.args[0])];
      return (
        to &&
        !constant(s, call) &&
        isBasic(to, NUMERIC) &&
        isBasic(from, NUMERIC) && [call, { name: text(call), from: typeText(s, from) }]
      );
    }),
  'printed-zero-value': (s) =>
    first(s.all('VarDecl'), ({ names: [name], values }) => {
      const variable = values.length === 0 ? variableOf(s.info, name) : null;
      const [use] = variable ? accessesOf(s, variable) : [];
      const isUntouched = use?.use === 'read' && s.functionOf(use.name) === s.functionOf(name);
      return (
        isUntouched &&
        (isPrinted(s, use.whole) ||
          (s.parent(use.whole)?.kind === 'Binary' && isPrinted(s, s.parent(use.whole) ?? name))) && [
          name,
          { name: name.name, type: typeText(s, typeOf(s, name)) },
        ]
      );
    }),
  'zero-values': (s) => {
    const isOnlyShown = (name: tree.Ident) => {
      const variable = variableOf(s.info, name);
      return !!variable && accessesOf(s, variable).every(({ whole }) => isPrinted(s, whole));
    };
    const names = s
      .all('VarDecl')
      .flatMap(({ names, values }) => (values.length === 0 ? names.filter(isOnlyShown) : []));
    return names.length > 2 && [names[0], { count: names.length }];
  },
  'function-parameter': (s) =>
    first(ownFunctions(s), (func) =>
      first(
        signature(func).params,
        ({ name, type }) =>
          underlying(type).kind === 'signature' && !!name && [func, { name: func.name, parameter: name }],
      ),
    ),
  'blank-target': (s) => first(s.all('Assign'), ({ lhs }) => first(lhs, (target) => isBlank(target) && [target])),
  'counting-loop': (s) => first(s.all('For'), (loop) => [loop, { condition: loop.cond ? text(loop.cond) : '' }]),
  'range-loop': (s) =>
    first(s.all('Range'), (loop) => [loop, { name: text(loop.x), counts: isWhole(typeOf(s, loop.x)) }]),
  'labelled-branch': (s) =>
    first(
      s.all('Branch'),
      (branch) =>
        branch.label && branch.keyword !== 'goto' && [branch, { name: `${branch.keyword} ${branch.label.name}` }],
    ),
  'if-chain': (s) =>
    first(
      s.all('If'),
      (statement) =>
        statement.otherwise && [
          statement,
          { condition: text(statement.cond), long: statement.otherwise.kind === 'If' },
        ],
    ),
  'if-with-statement': (s) =>
    first(
      s.all('If'),
      ({ init }) =>
        init?.kind === 'Assign' &&
        init.define && [init, { name: text(init.lhs.find((e) => !isBlank(e)) ?? init.lhs[0]) }],
    ),
  'if-statement': (s) => first(s.all('If'), (statement) => [statement, { condition: text(statement.cond) }]),
  switch: (s) => first(s.all('Switch'), (statement) => [statement, { name: statement.tag ? text(statement.tag) : '' }]),
  'several-results': (s) =>
    first(
      ownFunctions(s),
      (func) =>
        signature(func).results.length > 1 && [func, { name: func.name, count: signature(func).results.length }],
    ),
  variadic: (s) =>
    first(ownFunctions(s), (func) => {
      const last = signature(func).variadic && signature(func).params.at(-1);
      return last && [func, { name: func.name, parameter: last.name, type: typeText(s, last.type) }];
    }),
  closure: (s) =>
    first(s.all('FuncLit'), (literal) => {
      const parent = s.parent(literal);
      if (parent?.kind === 'Call' && (unparen(parent.fun) === literal || callName(s, parent).includes('.')))
        return false;
      return first(s.all('Ident', literal), (name) => {
        const variable = variableOf(s.info, name);
        const declaration =
          variable && variable.role !== 'package' && variable.role !== 'field' && s.declaration(variable);
        if (!declaration || s.contains(literal, declaration)) return false;
        const outlives = statementOf(s, literal)?.kind === 'Return';
        const changes = accessesOf(s, variable).some((access) => isStore(access) && s.contains(literal, access.name));
        return [literal, { name: name.name, outlives, changes, func: functionName(s.functionOf(literal)) }];
      });
    }),
  'function-literal': (s) => first(s.all('FuncLit'), (literal) => s.parent(literal)?.kind === 'Assign' && [literal]),
  constant: (s) => first(s.all('ConstDecl'), ({ names: [name], type }) => [name, { name: name.name, untyped: !type }]),
  iota: (s) =>
    first(s.all('ConstDecl'), (decl) => {
      const usesIota = (decl.repeats ?? decl).values.some((value) =>
        s.all('Ident', value).some(({ name }) => name === 'iota'),
      );
      const entity = s.info.defs.get(decl.names[0]);
      const value = entity?.kind === 'const' && entity.value.kind === 'int' ? `${entity.value.value}` : '';
      return (
        usesIota &&
        decl.iota > 0 &&
        !isBlank(decl.names[0]) && [decl, { name: decl.names[0].name, value, iota: decl.iota }]
      );
    }),
  'standard-error': (s) =>
    first(s.all('Selector'), (e) => text(e) === 'os.Stderr' && [e, { name: 'os.Stderr' }]) ||
    firstCall(s, /^log\.(?:Print|Fatal)/),
  'built-in-print': (s) => firstCall(s, /^print(?:ln)?$/),
  arguments: (s) =>
    first(s.all('Selector'), (e) => text(e) === 'os.Args' && [e, { name: 'os.Args' }]) || firstCall(s, /^flag\.Parse$/),
};
