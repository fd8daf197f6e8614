/** Every code that the parser gives an error, with a function body or a file that earns it. A test runs each. */
export const SYNTAX_CODES = {
  // Characters and literals.
  'invalid-character': 'x := $a',
  'curly-quote': 'x := “hi”',
  'invisible-character': 'x :=\u00a01',
  'hash-comment': '# note',
  ternary: 'x := a ? b : c',
  'single-quoted-string': "x := 'hello'",
  'invalid-rune': "x := ''",
  'unterminated-string': 'x := "hello',
  'unterminated-comment': '/* note',
  'invalid-escape': 'x := "\\d+"',
  'invalid-number': 'x := 09',

  // The head of a file.
  'missing-package': 'import "fmt"',
  'invalid-package-clause': 'package 1',
  'unquoted-import': 'package main\nimport fmt',
  'import-comma': 'package main\nimport ("fmt", "os")',
  'invalid-import': 'package main\nimport {"fmt"}',
  'late-import': 'package main\nvar x int\nimport "fmt"',
  'import-in-function': 'import "fmt"; x := 1',

  // Layout.
  'brace-on-next-line': 'if x\n{\n}',
  'else-on-next-line': 'if x {\n}\nelse {\n}',
  'operator-on-next-line': 'x := a\n&& b',
  'missing-comma': 'x := []int{\n1,\n2\n}',
  'missing-paren': 'f(g(1)',
  'missing-braces': 'if x return',
  'unclosed-brace': 'if x {',
  'unmatched-bracket': 'f(1))',
  'statement-outside-function': 'package main\nx := 1',
  'nested-function': 'func g() {}',

  // Habits from other languages.
  while: 'while x < 3 {\n}',
  'do-while': 'do {\nx++\n} while x < 3',
  'parenthesised-for': 'for (i := 0; i < 3; i++) {\n}',
  'for-in': 'for x in xs {\n}',
  elif: 'if a {\n} elif b {\n}',
  'colon-block': 'if x > 1:\nreturn',
  'try-catch': 'try {\nf()\n} catch (e) {\n}',
  class: 'class Dog {\n}',
  'foreign-function': 'def f(x):',
  'foreign-variable': 'let x = 1',
  'access-modifier': 'package main\npublic func f() {}',
  'type-before-name': 'int x = 1',
  'colon-type': 'var x: int',
  arrow: 'f := (x) => x',
  'triple-equals': 'x := a === b',
  'word-operator': 'if a and b {\n}',
  'increment-expression': 'x := i++',
  'prefix-increment': '++i',
  'bracket-list': 'x := [1, 2, 3]',
  'untyped-literal': 'x := {"a": 1}',
  'new-object': 'x := new Dog()',
  'angle-generics': 'package main\nfunc f<T>(x T) {}',
  'default-parameter': 'package main\nfunc f(x int = 1) {}',
  'field-comma': 'type T struct {\na int,\n}',
  'keyword-as-name': 'var type string',

  // Statements.
  'assignment-as-condition': 'if x = 1 {\n}',
  'statement-as-condition': 'if x := 1 {\n}',
  'literal-in-condition': 'if p == T{1} {\n}',
  'missing-condition': 'if {\n}',
  'var-in-header': 'for var i = 0; i < 3; i++ {\n}',
  'declaration-in-post': 'for i := 0; i < 3; i := 1 {\n}',
  'var-with-define': 'var x := 1',
  'invalid-else': 'if x {\n} else return',
  'expected-case': 'switch x {\nf()\n}',
  'parenthesised-call': 'defer (f())',

  // Declarations, types and expressions.
  'mixed-parameters': 'package main\nfunc f(a int, string) {}',
  'misplaced-dots': 'package main\nfunc f(a ...int, b int) {}',
  'invalid-receiver': 'package main\nfunc (a, b T) f() {}',
  'generic-method': 'package main\nfunc (t T) f[P any]() {}',
  'invalid-type-parameters': 'package main\nfunc f[P]() {}',
  'invalid-field': 'type T struct { (U) }',
  'invalid-slice-expression': 'x := s[1::3]',
  'expected-expression': 'x := 1 + )',
  'expected-type': 'var x map[int]',
  'expected-name': 'var 1 int',
  'unexpected-token': 'x y z',

  // Labels and branches.
  'unused-label': 'L: for {}',
  'duplicate-label': 'L: goto L; L: return',
  'undefined-label': 'goto L',
  'invalid-label': 'L: if x { break L }',
  'misplaced-break': 'break',
  'misplaced-continue': 'continue',
  'misplaced-fallthrough': 'fallthrough',
  'invalid-goto': 'goto L; x := 1; L: f(x)',

  /** Ours alone: Go has no such bound. */
  'too-deep': `x := ${'('.repeat(2000)}`,
} as const;

export type SyntaxCode = keyof typeof SYNTAX_CODES;
