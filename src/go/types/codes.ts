/**
 * Every code that the checker gives an error, with what it means. The codes are stable: the teaching layer explains
 * errors by them. Each has an example in test/go/mistakes.
 */
export const TYPE_ERROR_CODES = {
  // Names and declarations.
  undefined: 'a name is not declared',
  'undefined-in-package': 'a package has no such member',
  'wrong-case': 'a member exists with other capitals',
  unexported: 'a name belongs to another package and is not exported',
  'unused-variable': 'a local variable is never read',
  'unused-import': 'an import is never used',
  redeclared: 'a name is declared twice in one block',
  'no-new-variables': ':= declares nothing',
  'non-name-in-define': 'the left of := has a field, an element or the like',
  'blank-as-value': '_ is read',
  'blank-name': '_ names a package or an interface method',
  'package-without-selector': 'a package name stands alone',

  'missing-body': 'a function has no body',
  'misplaced-directive': 'a comment such as //go:build stands where it is not allowed',
  'invalid-init': 'main or init is not a plain func()',
  'initialization-cycle': 'a package-level value depends on itself',
  'declaration-cycle': 'a value is needed for its own type',

  // Constants.
  'not-constant': 'a constant is given a value known only at run time',
  'invalid-constant-type': 'a constant has a type such as a slice',
  'missing-value': 'a constant has no value',
  'constant-overflow': 'a constant does not fit its type',
  'constant-truncated': 'a fraction is used as an integer',
  'misplaced-iota': 'iota stands outside a constant declaration',
  'division-by-zero': 'the divisor is the constant zero',

  // Types.
  'not-a-type': 'a value stands where a type belongs',
  'type-as-value': 'a type stands where a value belongs',
  'recursive-type': 'a type contains itself',
  'invalid-array-length': 'an array length is not a non-negative integer constant',
  'invalid-map-key': 'a key type is not comparable',
  'invalid-embedding': 'an embedded field has a type that cannot be embedded',
  'duplicate-member': 'a field or method is declared twice',
  'invalid-receiver': 'a receiver type cannot have methods',
  'non-local-receiver': "a method is declared on another package's type",
  'type-too-large': 'a type is larger than the compiler allows',

  // Assignment and conversion.
  'incompatible-type': 'a value is not assignable to its place',
  'does-not-implement': 'a value lacks a method of the interface that it is used as',
  'needs-assertion': 'an interface value is used as a concrete type',
  'nil-not-allowed': 'nil is used as a type that has no nil',
  'untyped-nil': 'nil stands where nothing gives it a type',
  'assignment-mismatch': 'the numbers of variables and values differ',
  'not-assignable': 'the left side is not a variable: a constant, a byte of a string, a result',
  'assign-to-map-field': 'a field of a struct in a map is assigned to',
  'invalid-conversion': 'a value cannot be converted to a type',
  'conversion-argument-count': 'a conversion has no argument, or several',

  // Operators.
  'mismatched-types': 'two operands have different types',
  'undefined-operator': 'an operator does not apply to a type',
  'not-comparable': '== is used on slices, maps, functions or what contains them',
  'invalid-shift': 'a shift has an operand that is not a fitting integer',
  'not-addressable': 'the address of something that is not a variable is needed',
  'not-a-pointer': '* is applied to something else',
  'misplaced-tilde': '~ is used as an operator',
  'not-a-channel': 'a channel operation is applied to something else',
  'channel-direction': 'a channel is used against its direction',

  // Selectors, indices, assertions and literals.
  'no-field-or-method': 'a type has no such member',
  'ambiguous-selector': 'two embedded fields promote the same name',
  'pointer-method': 'a method with a pointer receiver is used without an address',
  'pointer-to-interface': 'a method is selected from a pointer to an interface',
  'not-indexable': 'a value has no elements',
  'not-sliceable': 'a value cannot be sliced in this way',
  'invalid-index': 'an index is not one integer',
  'negative-index': 'a constant index or size is negative',
  'index-out-of-bounds': 'a constant index is past the end',
  'inverted-slice': 'constant slice bounds are in the wrong order',
  'not-an-interface': 'a type assertion or switch is applied to a concrete value',
  'impossible-assertion': 'the asserted type does not implement the interface',
  'misplaced-type-switch': '.(type) stands outside a switch',
  'invalid-literal-type': 'a composite literal has no type, or one without literals',
  'invalid-literal-key': 'a key of a composite literal is missing or of the wrong sort',
  'unknown-field': 'a struct literal names a field that does not exist',
  'mixed-struct-literal': 'a struct literal names only some of its values',
  'struct-literal-count': 'a struct literal without names has too few or too many values',
  'duplicate-key': 'a composite literal has a key, index or field twice',

  // Calls.
  'not-a-function': 'something else is called',
  'not-enough-arguments': 'a call has too few arguments',
  'too-many-arguments': 'a call has too many arguments',
  'misplaced-dots': '... stands where it has no meaning',
  'no-value': 'a call without results is used as a value',
  'multiple-values': 'a call with several results is used as one value',
  'uncalled-builtin': 'a built-in function is used as a value',
  'builtin-argument-count': 'a built-in function has too few or too many arguments',
  'invalid-argument': 'a built-in function does not take such an argument',

  // Statements.
  'unused-value': 'a value is computed and dropped',
  'not-a-call': 'go or defer is not followed by a call',
  'non-boolean-condition': 'the condition of an if or a for is not a bool',
  'missing-return': 'a function with results can reach its end',
  'not-enough-results': 'a return has too few values',
  'too-many-results': 'a return has too many values',
  'shadowed-result': 'a bare return stands where a named result is hidden',
  'not-rangeable': 'range is applied to something without elements',
  'range-variable-count': 'a range clause has too many variables',
  'duplicate-case': 'a switch has a case twice',
  'duplicate-default': 'a switch or select has two defaults',
  'invalid-select-case': 'a case of a select neither sends nor receives',

  // Generics.
  'cannot-infer': 'type arguments cannot be inferred',
  'unsatisfied-constraint': 'a type argument does not satisfy its constraint',
  'missing-instantiation': 'a generic type or function is used without type arguments',
  'not-generic': 'an ordinary type is given type arguments',
  'type-argument-count': 'there are too few or too many type arguments',
  'constraint-as-type': 'a constraint is used as the type of a value',
  'invalid-constraint': 'a constraint or one of its terms is not allowed',
  'misplaced-type-parameter': 'a type is declared to be a type parameter',
  'instantiation-cycle': 'generic code would need endlessly many instances',

  // Ours alone: Go accepts such a program.
  unsupported: 'the real library has a member that ours lacks',
  'too-complex': 'the types or declarations exceed what the checker will work through',
} as const;

export type TypeErrorCode = keyof typeof TYPE_ERROR_CODES;
