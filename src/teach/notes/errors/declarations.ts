import type { LoadCode } from '../../../go/program/problems.ts';
import type { TypeErrorCode } from '../../../go/types/codes.ts';
import type { Entries } from './entry.ts';

/** Packages, names, constants and the declarations of types. */
export const DECLARATIONS: Entries<TypeErrorCode | LoadCode | 'misplaced-directive'> = {
  'not-main-package': [
    [
      'packages',
      'Only package main can be run. Change the first line to `package main`, and give it a `func main()`.',
      /is not a main package|cannot run non-main/,
    ],
  ],
  'missing-main': [
    [
      'packages',
      'A program starts in func main. Add `func main() { … }`, spelled with a small m.',
      /function main is undeclared/,
    ],
  ],
  'mixed-packages': [
    [
      'packages',
      'One folder holds one package. Give these files the same `package` line, or move one to a folder of its own.',
      /found packages \w+ /,
    ],
  ],
  'unknown-package': [
    [
      'imports',
      'There is no package at this path. Check the spelling, and give the whole path, such as `math/rand`.',
      /is not in std|no required module provides|cannot find package/,
    ],
  ],
  'relative-import': [
    [
      'imports',
      'An import path does not start with a dot. Use the module name from `go.mod`, and then the folder.',
      /relative import paths/,
    ],
  ],
  'internal-import': [
    [
      'internal-packages',
      'An internal package is private to its tree. Only code below the parent of `internal` may import it.',
      /use of internal package/,
    ],
  ],
  'import-of-program': [
    [
      'packages',
      'Package main cannot be imported. Move the shared code to a package with another name.',
      /is a program, not an importable/,
    ],
  ],
  'import-cycle': [
    [
      'imports',
      'Packages cannot import each other in a circle. Move what they share to a third package, or have one of them declare an interface.',
      /import cycle not allowed/,
    ],
  ],
  'invalid-archive': [
    [
      'packages',
      'The files are not laid out as expected. Start each with a line such as `-- shapes/circle.go --`, and use each name once.',
    ],
  ],
  'invalid-go-mod': [
    ['packages', 'go.mod is not valid. It needs a line such as `module example`, and may have one such as `go 1.26`.'],
  ],
  'invalid-test': [
    [
      'testing',
      'A test has a fixed form. Write `func TestName(t *testing.T)`, with no results.',
      /wrong signature for Test/,
    ],
  ],
  'misplaced-directive': [
    [
      'packages',
      'A //go: comment is an order to the compiler. If you meant a plain comment, put a space after the slashes.',
      /misplaced compiler directive/,
    ],
  ],

  'wrong-case': [
    [
      'exported-names',
      'Capitals matter. You want $1: in Go, a capital first letter is what makes a name visible outside its package.',
      /but (?:does )?have (?:field |method )?([A-Z]\w*)/,
    ],
    [
      'exported-names',
      'Capitals matter. The name exists, but with other capitals; only one that starts with a capital is visible outside its package.',
      /but (?:does )?have /,
    ],
  ],
  unexported: [
    [
      'exported-names',
      'This name is private to its package. Only names that start with a capital can be used from outside.',
      /unexported|not exported by package/,
    ],
  ],
  'undefined-in-package': [
    [
      'imports',
      'The package has no such name. Check the spelling of $1; `/go doc` lists what a package has.',
      /^undefined: (\w+\.\w+)/,
    ],
  ],
  undefined: [
    [
      'imports',
      'This package is not imported. Add $1 to the imports at the top of the file.',
      /^undefined: (fmt|os|io|time|math|rand|sort|sync|strings|strconv|errors|slices|maps|bufio|bytes|json|http|context|log|unicode|utf8|reflect|atomic|cmp|regexp)$/,
    ],
    [
      'zero-values',
      'Go does not have this word. Instead of $1, write `nil`, `true` or `false`, in small letters.',
      /^undefined: (null|NULL|None|True|False|undefined)$/,
    ],
    [
      'methods',
      'A method names its own receiver. There is no $1: use the name in `func (c Counter) …`.',
      /^undefined: (this|self)$/,
    ],
    [
      'static-types',
      'Go has no type of this name. Instead of $1, use `float64`, `string`, `rune`, `bool` or `int`.',
      /^undefined: (float|double|str|String|char|boolean|long|integer)$/,
    ],
    [
      'variables',
      'This name is not declared here. Check the spelling of $1, and declare it with `:=` before its first use. A name declared inside braces exists only up to the closing one.',
      /^undefined: (.+)/,
    ],
    ['variables', 'This name is not declared here. Check its spelling, and declare it before its first use.'],
  ],
  'unused-variable': [
    [
      'unused-variables',
      'A local variable must be used. $1 gets a value that nothing reads. Use it, remove it, or put `_` in its place. If you meant to set a variable from outside these braces, write `=`, not `:=`.',
      /^(?:declared and not used: |(?=\S+ declared (?:and|but) not used))(\S+)/,
    ],
  ],
  'unused-import': [
    [
      'imports',
      'An import must be used. Nothing in this file uses $1, so remove it.',
      /^(".+") imported (?:as \S+ )?(?:and|but) not used/,
    ],
    [
      'imports',
      'An import must be used. Nothing in this file uses $1, so remove it.',
      /^imported and not used: (".+")/,
    ],
  ],
  redeclared: [
    [
      'variables',
      'A name is declared once in each block. Rename one of the two, or assign with `=` if you meant the same variable.',
      /redeclared in this block|repeated on left side/,
    ],
  ],
  'no-new-variables': [
    [
      'variables',
      ':= must declare something. Every name on its left exists already, so assign with `=`.',
      /no new variables? on left side/,
    ],
  ],
  'non-name-in-define': [
    [
      'variables',
      ':= declares plain names only. A field or an element exists already, so assign to it with `=`.',
      /non-name .* on left side/,
    ],
  ],
  'blank-as-value': [
    [
      'unused-variables',
      '_ only throws values away. It cannot be read, so give the value a real name.',
      /cannot use _ as value/,
    ],
  ],
  'blank-name': [
    [
      'variables',
      '_ cannot be the name here. A package or a method of an interface needs a real one.',
      /non-blank name|invalid package name _/,
    ],
  ],
  'package-without-selector': [
    [
      'imports',
      'A package is not a value. Follow its name with a dot and a member, as in `fmt.Println`.',
      /use of package \w+ without selector/,
    ],
  ],
  'missing-body': [
    [
      'brace-placement',
      'This function has no body. Its `{` must stand on the same line as `func`.',
      /missing function body/,
    ],
  ],
  'invalid-init': [
    [
      'packages',
      'main and init take nothing and return nothing. Read arguments from `os.Args`, and set the exit code with `os.Exit`.',
      /must have no arguments and no return|cannot declare (?:main|init)/,
    ],
  ],
  'initialization-cycle': [
    [
      'variables',
      'This value depends on itself. Declare the variable first, and assign it in `init` or `main`.',
      /initialization cycle/,
    ],
  ],
  'declaration-cycle': [
    [
      'variables',
      'This declaration needs itself. Break the circle: give one of the names a plain value or type.',
      /invalid cycle in declaration/,
    ],
  ],

  'not-constant': [
    [
      'constants',
      'A constant must be known before the program runs. This value is worked out at run time, so declare it with `var`.',
      /is not constant/,
    ],
  ],
  'invalid-constant-type': [
    [
      'constants',
      'Only numbers, strings and booleans can be constants. Use `var` for anything else.',
      /invalid constant type/,
    ],
  ],
  'missing-value': [
    [
      'constants',
      'A constant needs a value. Only later lines of a `const ( … )` block may leave it out.',
      /missing init expr/,
    ],
  ],
  'constant-overflow': [
    [
      'integer-overflow',
      'This number does not fit its type. A `byte` holds 0 to 255, an `int8` -128 to 127, and no unsigned type holds a negative. Use a wider type.',
      /overflows|constant \w+ overflow/,
    ],
  ],
  'constant-truncated': [
    [
      'constants',
      'A fraction cannot be an integer. The other side has an integer type, so convert that with `float64(n)`, or use a whole number.',
      /truncated/,
    ],
  ],
  'misplaced-iota': [
    [
      'iota',
      'iota works only in a const declaration. There it counts the lines of the block.',
      /cannot use iota outside/,
    ],
  ],
  'division-by-zero': [
    [
      'integer-division',
      'The divisor is the constant zero. For an infinite float, use `math.Inf(1)`.',
      /division by zero/,
    ],
  ],

  'not-a-type': [
    [
      'static-types',
      'A type belongs here, and this is a value. If it looks like a type, a variable of the same name is hiding it.',
      /is not a type/,
    ],
  ],
  'type-as-value': [
    [
      'static-types',
      'A value belongs here, and this is a type. Make a value of it, as in `T{}` or `make([]int, 0)`.',
      /\(type\) is not an expression|\(type \S+ has no method/,
    ],
  ],
  'recursive-type': [
    [
      'pointers',
      'A type cannot contain itself. It would have no end, so make the field a pointer, as in `next *Node`.',
      /invalid recursive type/,
    ],
  ],
  'invalid-array-length': [
    [
      'arrays',
      "An array's length is a constant. For a length known only at run time, use a slice: `make([]int, n)`.",
      /array length/,
    ],
  ],
  'invalid-map-key': [
    [
      'maps',
      'A key must work with ==. Slices, maps and functions do not, so use a string, an array or a struct of such.',
      /invalid map key type/,
    ],
  ],
  'invalid-embedding': [
    [
      'embedding',
      'This type cannot be embedded. Embed a named type, a pointer to a struct, or an interface without `*`; or give the field a name.',
      /embedded field type cannot/,
    ],
  ],
  'duplicate-member': [
    [
      'methods',
      'Each field and method needs a name of its own. Go has no overloading, so rename one.',
      /duplicate method|method \S+ already declared|field and method with the same name|^\w+ redeclared$/m,
    ],
  ],
  'invalid-receiver': [
    [
      'methods',
      'A method has one receiver, of a type that you declared. Name the type first, as in `type List []int`, and use `List` or `*List`.',
      /invalid receiver|receiver declares|method has (?:no|multiple) receivers?/,
    ],
  ],
  'non-local-receiver': [
    [
      'named-types',
      'Methods go on your own types. Declare one, such as `type MyInt int`, and put the method on that.',
      /cannot define new methods on non-local/,
    ],
  ],
  'type-too-large': [
    [
      'arrays',
      'This type is too large. Use a slice or a pointer, which is small however much it refers to.',
      /larger than address space|type too large/,
    ],
  ],

  'cannot-infer': [
    [
      'generics',
      'Go cannot work out the type argument. Give the arguments one type, or name it: `f[int](…)`.',
      /cannot infer|does not match inferred type/,
    ],
  ],
  'unsatisfied-constraint': [
    [
      'generics',
      'The constraint lacks a tilde. Write `~int` to admit the types that are built on `int`, and likewise for others.',
      /possibly missing ~/,
    ],
    [
      'generics',
      'This type is outside the constraint. $1 is not among the types that $2 allows. Pass another type, or widen the constraint.',
      /(\S+) does not satisfy (\S+)/,
    ],
    ['generics', 'This type is outside the constraint. Pass another type, or widen the constraint.'],
  ],
  'missing-instantiation': [
    [
      'generics',
      'The type arguments are missing. Name them in square brackets, as in `Stack[int]`; in a receiver, write `Stack[T]`.',
      /without instantiation/,
    ],
  ],
  'not-generic': [
    [
      'generics',
      'This type takes no type arguments. Drop the brackets, or declare it with `[T any]`.',
      /is not a generic type/,
    ],
  ],
  'type-argument-count': [
    [
      'generics',
      'The number of type arguments is wrong. Give one for each type parameter.',
      /(?:not enough|too many|got \d+) type arguments/,
    ],
  ],
  'constraint-as-type': [
    [
      'generics',
      'A constraint is not a type for values. Use it on a type parameter: `func f[T Number](x T)`.',
      /outside a type constraint/,
    ],
  ],
  'invalid-constraint': [
    [
      'generics',
      'This constraint is not allowed. Terms joined by `|` must not overlap or have methods, and `~` goes on an underlying type such as `int`.',
      /invalid use of ~|in union|overlapping terms/,
    ],
  ],
  'misplaced-type-parameter': [
    [
      'generics',
      'A type cannot be just its parameter. Wrap it: `type Box[T any] struct { v T }`.',
      /type parameter as RHS/,
    ],
  ],
  'instantiation-cycle': [
    [
      'generics',
      'This would need endlessly many types. Generic code must not call itself with an ever larger type argument.',
      /instantiation cycle/,
    ],
  ],
};
