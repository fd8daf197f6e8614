import type { Type, TypeName } from '../types/index.ts';
import { interfaceMethods, unalias } from '../types/index.ts';
import { qualifierOf } from './names.ts';

/** Numbers types so that identical ones get the same number. */
export class TypeIds {
  private readonly byType = new Map<Type, number>();
  private readonly byKey = new Map<string | TypeName, number>();

  of(type: Type): number {
    let id = this.byType.get(type);
    if (id === undefined) {
      id = this.intern(this.keyOf(unalias(type)));
      this.byType.set(type, id);
    }
    return id;
  }

  list(types: Type[]): string {
    return types.map((type) => this.of(type)).join('_');
  }

  private intern(key: string | TypeName): number {
    if (!this.byKey.has(key)) this.byKey.set(key, this.byKey.size);
    return this.byKey.get(key) as number;
  }

  private keyOf(type: Type): string {
    switch (type.kind) {
      case 'basic':
        return type.basic;
      case 'pointer':
      case 'slice':
        return `${type.kind} ${this.of(type.elem)}`;
      case 'array':
        return `array ${type.length} ${this.of(type.elem)}`;
      case 'map':
        return `map ${this.list([type.key, type.elem])}`;
      case 'chan':
        return `chan ${type.dir} ${this.of(type.elem)}`;
      case 'struct':
        return JSON.stringify(
          type.fields.map((f, i) => [f.name, qualifierOf(f), this.of(f.type), f.embedded, type.tags[i]]),
        );
      case 'signature':
        return `func ${[type.params, type.results].map((vars) => this.list(vars.map((v) => v.type)))} ${type.variadic}`;
      case 'interface':
        return `interface ${interfaceMethods(type)
          .map((method) => `${method.name} ${qualifierOf(method)} ${this.of(method.type)}`)
          .sort()}`;
      case 'named':
        return `named ${this.intern((type.origin ?? type).object)} ${this.list(type.typeArgs)};${this.list(type.outerTypeArgs)}`;
      default:
        throw new Error(`a ${type.kind} has no run-time form`);
    }
  }
}
