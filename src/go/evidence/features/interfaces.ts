import type * as tree from '../../syntax/tree.ts';
import {
  identical,
  implementsInterface,
  interfaceMethods,
  isExported,
  type Named,
  type Type,
  underlying,
} from '../../types/index.ts';
import {
  isBlank,
  isError,
  isNil,
  libraryType,
  pointedTo,
  shape,
  signature,
  text,
  typeOf,
  typeText,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import {
  type Finders,
  type Found,
  first,
  firstCall,
  isEmptyInterface,
  isRealInterface,
  methodNamed,
  ownFunctions,
  ownTypes,
} from './finder.ts';

const pointerTo = (elem: Type): Type => ({ kind: 'pointer', elem });

function methodsOf(type: Type) {
  const outer = underlying(type);
  return outer.kind === 'interface' ? interfaceMethods(outer) : [];
}

const ownInterfaces = (s: Survey): Named[] =>
  ownTypes(s).filter((type) => methodsOf(type).length > 0 && type.typeParams.length === 0);
const concreteTypes = (s: Survey): Named[] =>
  ownTypes(s).filter((type) => underlying(type).kind !== 'interface' && type.typeParams.length === 0);
const implementers = (s: Survey, iface: Type): Named[] =>
  concreteTypes(s).filter((type) => implementsInterface(pointerTo(type), iface));
const fieldsOf = (type: Type) => {
  const outer = underlying(type);
  return outer.kind === 'struct' ? outer.fields : [];
};

export const withMethod = (s: Survey, name: string): Found =>
  first(concreteTypes(s), (type) => {
    const method = methodNamed(type, name);
    return method && [method, { name, type: type.object.name }];
  });

const takesAddressOf = (s: Survey, type: Type): boolean =>
  s.all('Unary').some(({ op, x }) => op === '&' && x.kind === 'Ident' && identical(typeOf(s, x), type));

const isInterfaceLiteral = (s: Survey, node: tree.InterfaceType): boolean =>
  node.elements.some(({ name }) => name) && s.parent(node)?.kind !== 'TypeDecl';

export const INTERFACES: Finders = {
  interface: (s) =>
    first(ownInterfaces(s), (iface) => {
      const names = implementers(s, iface).map(
        (type) => (implementsInterface(type, iface) ? '' : '*') + type.object.name,
      );
      return [iface.object, { name: iface.object.name, implementers: names.slice(0, 3).join('\n') }];
    }),
  'string-method': (s) => withMethod(s, 'String'),
  'composed-interface': (s) =>
    first(ownInterfaces(s), (iface) => {
      const outer = underlying(iface);
      const part = outer.kind === 'interface' && outer.embedded.find(isRealInterface);
      return part && [iface.object, { name: iface.object.name, part: typeText(s, part) }];
    }),
  'narrow-parameter': (s) =>
    first(ownFunctions(s), (func) =>
      first(signature(func).params, ({ name, type }) => {
        const methods = methodsOf(type);
        return (
          methods.length === 1 &&
          !isError(type) && [func, { name: func.name, parameter: name, method: methods[0].name }]
        );
      }),
    ),
  'interface-parameter': (s) =>
    first(ownFunctions(s), (func) => {
      const { params, results } = signature(func);
      const taken = params.find(
        ({ type }) => isRealInterface(type) && !isError(type) && libraryType(type) !== 'context.Context',
      );
      const made = results[0] && pointedTo(results[0].type);
      return (
        taken &&
        made?.kind === 'named' &&
        underlying(made).kind === 'struct' && [
          func,
          { name: func.name, takes: typeText(s, taken.type), gives: typeText(s, results[0].type) },
        ]
      );
    }),
  'stream-method': (s) =>
    first(['Read', 'Write'], (name) =>
      first(concreteTypes(s), (type) => {
        const method = methodNamed(type, name);
        const [buffer] = method ? signature(method).params : [];
        return (
          method &&
          buffer &&
          typeText(s, buffer.type) === '[]byte' &&
          signature(method).results.length === 2 && [method, { name, type: type.object.name }]
        );
      }),
    ),
  stream: (s) =>
    first(
      s.declared(),
      (v) =>
        v.kind === 'var' &&
        /^io\.(?:Reader|Writer|Read\w+er|WriteCloser)$/.test(libraryType(v.type)) && [v, { name: v.name }],
    ) ||
    firstCall(
      s,
      /^(?:io\.(?:Copy|ReadAll|TeeReader|MultiWriter|MultiReader|LimitReader|Pipe)|strings\.NewReader|bufio\.New\w+)$/,
    ),
  'sort-methods': (s) =>
    first(
      concreteTypes(s),
      (type) =>
        ['Len', 'Less', 'Swap'].every((name) => methodNamed(type, name)) && [type.object, { name: type.object.name }],
    ),
  'interface-check': (s) =>
    first(
      s.all('VarDecl'),
      ({ names: [name], type, values: [value] }) =>
        isBlank(name) &&
        type &&
        value &&
        isRealInterface(typeOf(s, type)) && [name, { name: text(type), type: typeText(s, typeOf(s, value)) }],
    ),
  'pointer-implements': (s) =>
    first(ownInterfaces(s), (iface) =>
      first(
        implementers(s, iface),
        (type) =>
          !implementsInterface(type, iface) && [
            type.object,
            {
              name: iface.object.name,
              type: type.object.name,
              pointed: implementers(s, iface).length === 1 && takesAddressOf(s, type),
            },
          ],
      ),
    ),
  'interface-literal': (s) =>
    first(s.all('InterfaceType'), (node) => isInterfaceLiteral(s, node) && [node, { name: text(node) }]),
  'interface-assertion': (s) =>
    first(
      s.all('TypeAssert'),
      (e) =>
        e.type &&
        isRealInterface(typeOf(s, e.type)) &&
        !isError(typeOf(s, e.type)) && [e, { name: text(e.x), type: text(e.type) }],
    ),
  'any-variable': (s) =>
    first(s.declared(), (v) => v.kind === 'var' && v.name !== '_' && isEmptyInterface(v.type) && [v, { name: v.name }]),
  assertion: (s) =>
    first(s.all('TypeAssert'), (e) => {
      const parent = s.parent(e);
      return (
        e.type && [
          e,
          {
            name: text(e.x),
            type: text(e.type),
            checked: parent?.kind === 'Assign' && parent.lhs.length > parent.rhs.length,
          },
        ]
      );
    }),
  'type-switch': (s) =>
    first(s.all('TypeSwitch'), (statement) => [
      statement,
      { name: text(statement.x), binding: statement.binding?.name ?? '' },
    ]),
  'mixed-list': (s) =>
    first(s.all('CompositeLit'), (literal) => {
      const type = shape(s, literal);
      if (type.kind !== 'slice' || !isEmptyInterface(type.elem)) return false;
      const types = new Set(literal.elements.filter((e) => !isNil(s, e)).map((e) => typeText(s, typeOf(s, e))));
      return types.size > 1 && [literal, { types: [...types].slice(0, 3).join('\n') }];
    }),
  'any-container': (s) => firstCall(s, /^(?:sync\.(?:Map\.Store|Pool\.Get)|list\.List\.Push\w+)$/),
  'any-in-library': (s) => firstCall(s, /^json\.(?:Marshal\w*|Unmarshal)$/),
  'struct-tag': (s) =>
    first(s.all('Field'), ({ name, tag }) => name && tag?.value.includes('json:') && [name, { name: name.name }]),
  reflection: (s) => firstCall(s, /^reflect\.(?:TypeOf|ValueOf|TypeFor)$/),
  generic: (s) =>
    first(
      [...s.all('FuncDecl'), ...s.all('TypeDecl')],
      ({ name, typeParams: [param] }) =>
        param?.name && [name, { name: name.name, parameter: param.name.name, constraint: text(param.type) }],
    ),
  factory: (s) =>
    first(ownFunctions(s), (func) => {
      const [result] = signature(func).results;
      if (!result || func.decl.receiver || !isRealInterface(result.type) || isError(result.type)) return false;
      const returned = s
        .all('Return', func.decl)
        .flatMap(({ results: [e] }) => (e && !isNil(s, e) ? [typeText(s, typeOf(s, e))] : []));
      return (
        (new Set(returned).size > 1 || /^[nN]ew/.test(func.name)) && [
          func,
          { name: func.name, type: typeText(s, result.type), count: new Set(returned).size },
        ]
      );
    }),
  decorator: (s) =>
    first(concreteTypes(s), (type) =>
      first(fieldsOf(type), (field) => {
        const wraps =
          isRealInterface(field.type) &&
          !isError(field.type) &&
          !/^io\./.test(libraryType(field.type)) &&
          methodsOf(field.type).some(({ name }) => methodNamed(type, name));
        const isTree = fieldsOf(type).filter((other) => identical(other.type, field.type)).length > 1;
        return (
          wraps &&
          !isTree &&
          implementsInterface(pointerTo(type), field.type) && [
            type.object,
            { name: type.object.name, type: typeText(s, field.type) },
          ]
        );
      }),
    ),
  strategy: (s) =>
    first(concreteTypes(s), (type) =>
      first(
        fieldsOf(type),
        (field) =>
          ownInterfaces(s).some((iface) => iface === field.type) &&
          implementers(s, field.type).length > 1 &&
          !implementsInterface(pointerTo(type), field.type) && [
            field,
            { name: field.name, owner: type.object.name, type: typeText(s, field.type) },
          ],
      ),
    ),
  'http-handler': (s) =>
    first(
      s.all('FuncType'),
      (type) => type.params.some((param) => libraryType(typeOf(s, param.type)) === 'http.ResponseWriter') && [type],
    ),
  'test-double': (s) =>
    first(ownInterfaces(s), (iface) =>
      first(
        implementers(s, iface),
        ({ object }) =>
          /^(?:fake|mock|stub|spy)/i.test(object.name) && [object, { name: object.name, type: iface.object.name }],
      ),
    ),
  test: (s) =>
    first(
      ownFunctions(s),
      (func) =>
        libraryType(signature(func).params[0]?.type ?? func.type) === 'testing.T' && [func, { name: func.name }],
    ),
  embedding: (s) =>
    first(ownTypes(s), (type) =>
      first(
        fieldsOf(type),
        (field) =>
          field.embedded &&
          !libraryType(field.type).startsWith('sync.') && [field, { name: type.object.name, type: field.name }],
      ),
    ),
  'internal-import': (s) =>
    first(
      s.all('ImportDecl'),
      (decl) => /(?:^|\/)internal(?:\/|$)/.test(decl.path.value) && [decl, { path: decl.path.value }],
    ),
  'sealed-interface': (s) =>
    first(ownInterfaces(s), (iface) => {
      // In a program of one package every method may be unexported; a seal is one that does nothing.
      const isSeal = (method: ReturnType<typeof methodsOf>[number]) =>
        !isExported(method.name) &&
        (s.pkg.name !== 'main' ||
          implementers(s, iface).some((type) => methodNamed(type, method.name)?.decl?.body?.body.length === 0));
      const seal = methodsOf(iface).find(isSeal);
      return seal && [iface.object, { name: iface.object.name, method: seal.name }];
    }),
};
