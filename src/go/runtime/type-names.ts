import { type Declaration, Kind, type Shape, type Type } from './types.ts';

const BASIC_NAMES = Object.keys(Kind).map((name) => (name === 'UnsafePointer' ? 'unsafe.Pointer' : name.toLowerCase()));

/** As `%T` prints it. */
export const typeString = (type: Type): string => spell(type, false);

/** As `reflect.Type.Name` gives it. */
export function typeName(type: Type): string {
  if (type.declaration) return declaredName(type.declaration);
  if (type.kind === Kind.UnsafePointer) return 'Pointer';
  return type.kind < Kind.Array || type.kind === Kind.String ? BASIC_NAMES[type.kind] : '';
}

function declaredName({ name, typeArgs, outerTypeArgs }: Declaration): string {
  const lists = [outerTypeArgs, typeArgs].filter((list) => list.length > 0);
  if (lists.length === 0) return name;
  return `${name}[${lists.map((list) => list.map((arg) => spell(arg, true)).join(',')).join(';')}]`;
}

/** Inside type arguments Go spells packages by their path, and numbers local types. */
function spell(type: Type, byPath: boolean): string {
  const { declaration } = type;
  if (declaration) {
    const pkg = byPath ? declaration.pkgPath : declaration.pkgName;
    return (
      (pkg ? `${pkg}.` : '') +
      declaredName(declaration) +
      (byPath && declaration.serial ? `\xc2\xb7${declaration.serial}` : '')
    );
  }
  const { shape } = type;
  switch (type.kind) {
    case Kind.Pointer:
      return `*${spell(shape.elem, byPath)}`;
    case Kind.Slice:
      return `[]${spell(shape.elem, byPath)}`;
    case Kind.Array:
      return `[${shape.length}]${spell(shape.elem, byPath)}`;
    case Kind.Map:
      return `map[${spell(shape.key, byPath)}]${spell(shape.elem, byPath)}`;
    case Kind.Chan: {
      const elem = spell(shape.elem, byPath);
      if (shape.dir === 3) return elem.startsWith('<-') ? `chan (${elem})` : `chan ${elem}`;
      return shape.dir === 1 ? `<-chan ${elem}` : `chan<- ${elem}`;
    }
    case Kind.Func:
      return `func${signature(shape, byPath)}`;
    case Kind.Struct:
      return braced(
        'struct',
        shape.fields.map(({ name, pkgPath, type, tag, embedded }) => {
          const label = embedded ? '' : `${byPath && pkgPath ? `${pkgPath}.` : ''}${name} `;
          return label + spell(type, byPath) + (tag ? ` ${JSON.stringify(tag)}` : '');
        }),
      );
    case Kind.Interface:
      return braced(
        'interface',
        shape.required.map(({ name, pkgPath, type }) => {
          const pkg = byPath ? pkgPath : pkgPath.slice(pkgPath.lastIndexOf('/') + 1);
          return (pkg ? `${pkg}.` : '') + name + signature(type.shape, byPath);
        }),
      );
    default:
      return BASIC_NAMES[type.kind];
  }
}

const braced = (keyword: string, parts: string[]): string =>
  parts.length > 0 ? `${keyword} { ${parts.join('; ')} }` : `${keyword} {}`;

function signature({ params, results, variadic }: Shape, byPath: boolean): string {
  const inputs = params.map((param, i) =>
    variadic && i === params.length - 1 ? `...${spell(param.shape.elem, byPath)}` : spell(param, byPath),
  );
  const outputs = results.map((result) => spell(result, byPath)).join(', ');
  return `(${inputs.join(', ')})${results.length > 1 ? ` (${outputs})` : outputs && ` ${outputs}`}`;
}
