import type { SyntaxCode } from '../../../go/syntax/codes.ts';
import type { Entries } from './entry.ts';

export const SYNTAX: Entries<SyntaxCode> = {
  'curly-quote': [
    [
      'variables',
      'Curly quotes are not Go quotes. A word processor or a phone has bent them. Type plain `"` marks instead.',
      /U\+201[89CD]|curly quotation/,
    ],
  ],
  'hash-comment': [['packages', 'Comments start with two slashes. Write `// note`, not `# note`.', /U\+0023/]],
  ternary: [
    ['if-else', 'Go has no ?: operator. Declare the variable, then set it in an `if` and an `else`.', /U\+003F/],
  ],
  'invisible-character': [
    [
      'packages',
      'There is an invisible character here. It often comes along with code copied from a web page. Delete the gap and type a plain space.',
      /U\+(?:00A0|200B|FEFF)/,
    ],
  ],
  'invalid-character': [
    [
      'variables',
      'This character has no meaning in Go. Names are made of letters, digits and `_`; anything else belongs inside a string.',
      /invalid character/,
    ],
  ],
  'single-quoted-string': [
    [
      'bytes-runes',
      "Single quotes hold one character. `'a'` is a rune. For a string, use double quotes.",
      /more than one character in rune/,
    ],
  ],
  'invalid-rune': [
    ['bytes-runes', 'A rune literal holds exactly one character. For an empty string, write `""`.', /rune literal/],
  ],
  'unterminated-string': [
    [
      'bytes-runes',
      'This string is not closed on its line. Add the missing `"`. A string of several lines goes between back quotes.',
      /newline in string|string (?:literal )?not terminated/,
    ],
  ],
  'unterminated-comment': [['packages', 'This comment is never closed. End it with `*/`.', /comment not terminated/]],
  'invalid-escape': [
    [
      'bytes-runes',
      'A backslash starts an escape. Write `\\\\` for a backslash itself, or put the string between back quotes, which suits paths and regular expressions.',
      /unknown escape/,
    ],
  ],
  'invalid-number': [
    [
      'constants',
      'This is not a valid number. A leading `0` means octal, so drop it; `0x` and `0b` need digits after them, and `_` goes only between digits.',
      /in (?:octal|binary) literal|literal has no digits/,
    ],
  ],

  'missing-package': [
    [
      'packages',
      'Every Go file starts with its package. Make `package main` the first line of code.',
      /expected 'package'|package statement must be first/,
    ],
  ],
  'invalid-package-clause': [
    ['packages', 'A package is named by one plain word. For a program, write `package main`, with no quotes.'],
  ],
  'unquoted-import': [
    [
      'imports',
      'An import path is a string. Put it in double quotes: `import "fmt"`.',
      /missing import path|import path must be a string/,
    ],
  ],
  'import-comma': [
    ['imports', 'Imports are not separated by commas. Inside `import ( … )`, give each path a line of its own.'],
  ],
  'invalid-import': [
    [
      'imports',
      'Imports are quoted paths in round brackets. Write `import "fmt"`, or `import ( … )` with one path on each line.',
    ],
  ],
  'late-import': [
    [
      'imports',
      'Imports come first. Move this one up, to just below the `package` line.',
      /imports must appear before/,
    ],
  ],
  'import-in-function': [
    ['imports', 'An import cannot stand in a function. Move it to just below the `package` line.'],
  ],

  'brace-on-next-line': [
    [
      'brace-placement',
      'The opening brace stays on the same line. Go ends a statement at the end of a line that looks complete, so move the `{` up.',
      /semicolon or newline before \{|unexpected newline, expected \{/,
    ],
  ],
  'else-on-next-line': [
    [
      'brace-placement',
      'else goes on the line of the closing brace. Write `} else {`; otherwise the `if` has ended by then.',
      /unexpected (?:keyword )?else/,
    ],
  ],
  'operator-on-next-line': [
    [
      'brace-placement',
      'A continued line ends with its operator. Go took the line above as complete. Move the operator or the dot up to its end.',
    ],
  ],
  'missing-comma': [
    [
      'brace-placement',
      'A comma is missing. Items need commas between them, and when the closing bracket is on a line of its own, the last item needs one too.',
      /possibly missing comma or/,
    ],
  ],
  'missing-paren': [['brace-placement', 'A round bracket is never closed. Count the `(` and `)` in this statement.']],
  'missing-braces': [
    ['if-else', 'A body needs braces. Even a single statement after `if`, `else` or `for` goes between `{` and `}`.'],
  ],
  'unclosed-brace': [
    [
      'brace-placement',
      'A brace is never closed. The missing `}` may lie well above this line: look for where the indentation stops making sense.',
      /unexpected EOF/,
    ],
  ],
  'unmatched-bracket': [
    ['brace-placement', 'There is one closing bracket too many. Look at this line and the ones just above it.'],
  ],
  'statement-outside-function': [
    [
      'variables',
      'Statements belong in a function. Outside one, only declarations may stand, so declare a variable there with `var` and `=`, not with `:=`.',
      /non-declaration statement outside function body/,
    ],
  ],
  'nested-function': [
    [
      'closures',
      'A named function cannot stand inside another. Move it out, or assign a function literal: `helper := func() { … }`.',
      /unexpected name \w+, expected \(/,
    ],
  ],

  while: [
    [
      'for-loops',
      'Go has no while. `for` does that job: `for n > 0 { … }`, or plain `for { … }` to loop until a `break`.',
    ],
  ],
  'do-while': [['for-loops', 'Go has no do loop. Write `for { … }`, and end its body with `if done { break }`.']],
  'parenthesised-for': [
    ['for-loops', 'A for header has no round brackets. Remove them, and keep the braces around the body.'],
  ],
  'for-in': [
    [
      'for-loops',
      'Go loops over things with range. Write `for i, x := range xs { … }`, with `_` for an index that you do not need.',
      /unexpected name in, expected \{/,
    ],
  ],
  elif: [
    [
      'if-else',
      'It is spelled else if. Write it as two words, on the line of the closing brace.',
      /unexpected name (?:elif|elsif|elseif)/,
    ],
  ],
  'colon-block': [
    [
      'brace-placement',
      'Blocks have braces, not colons. Indentation means nothing to Go, so put the body between `{` and `}`.',
      /unexpected :, expected \{/,
    ],
  ],
  'try-catch': [
    [
      'errors',
      'Go has no try, catch or throw. A function that can fail returns an `error`, and its caller checks `if err != nil`.',
      /unexpected name catch/,
    ],
  ],
  class: [
    [
      'structs',
      'Go has no classes. Declare a type, `type Dog struct { … }`, and give it methods: `func (d Dog) Bark() { … }`.',
    ],
  ],
  'foreign-function': [
    [
      'multiple-returns',
      'Functions start with func. Types come after names, and results last: `func add(a, b int) int { … }`.',
    ],
  ],
  'foreign-variable': [
    ['variables', 'Declare a variable with := or var. The form is `name := value`, or `var name type`.'],
  ],
  'access-modifier': [
    [
      'exported-names',
      'Go has no public or private. A name that starts with a capital is visible to other packages, and any other is not.',
    ],
  ],
  'type-before-name': [
    ['variables', 'The name comes first, then the type. The form is `var name type = value`, or just `name := value`.'],
  ],
  'colon-type': [
    [
      'variables',
      'No colon stands before a type. Put only a space between the name and the type.',
      /unexpected :, expected type/,
    ],
  ],
  arrow: [
    [
      'closures',
      'Go has no arrows. A function value is `func(x int) int { return x }`, a result type follows the parameters, and `p.field` works on pointers too.',
    ],
  ],
  'triple-equals': [
    ['if-else', 'Compare with == and !=. Go never converts for a comparison, so it needs no stricter form.'],
  ],
  'word-operator': [
    [
      'if-else',
      'Logical operators are symbols. Write `&&` for and, `||` for or, and `!` for not.',
      /unexpected name (?:and|or), expected/,
    ],
  ],
  'increment-expression': [
    [
      'variables',
      'i++ is a statement, not a value. Put it on a line of its own, and use `i` before or after.',
      /unexpected (?:\+\+|--) at end/,
    ],
  ],
  'prefix-increment': [['variables', '++ goes after the variable. Write `i++`.']],
  'bracket-list': [['slice-header', 'A list starts with its type. For example: `[]int{1, 2, 3}`.']],
  'untyped-literal': [
    ['maps', 'A literal starts with its type. Write `map[string]int{"a": 1}`, `[]int{1, 2}` or `Point{1, 2}`.'],
  ],
  'new-object': [
    ['constructors', 'Values are made with literals. For a type `T`, write `T{}`, or `&T{}` for a pointer to one.'],
  ],
  'angle-generics': [
    ['generics', 'Type parameters go in square brackets. Each has a constraint: `func f[T any](x T)`.'],
  ],
  'default-parameter': [
    ['variadic', 'Parameters have no default values. Pass every argument, or take `...` or a struct of options.'],
  ],
  'field-comma': [
    [
      'structs',
      'Fields are not separated by commas. In a struct type, give each field a line of its own.',
      /unexpected comma in struct type/,
    ],
  ],
  'keyword-as-name': [
    [
      'variables',
      'A keyword cannot be a name. `type`, `map`, `range`, `func`, `default` and the like are taken, so choose another word.',
    ],
  ],

  'assignment-as-condition': [
    ['if-else', 'One = assigns, and two compare. Write `==` in a condition.', /cannot use assignment .* as value/],
  ],
  'statement-as-condition': [
    [
      'if-else',
      'A condition is missing. A statement may come first, but a semicolon and a test must follow: `if x := f(); x > 0 {`.',
    ],
  ],
  'literal-in-condition': [
    [
      'brace-placement',
      'Go took this brace for the start of the body. In the header of an `if`, `for` or `switch`, put a literal in round brackets: `(T{1})`.',
    ],
  ],
  'missing-condition': [
    [
      'if-else',
      'A condition is missing. `if` needs a `bool`, and a three-part `for` needs both of its semicolons.',
      /missing condition in if/,
    ],
  ],
  'var-in-header': [
    ['for-loops', 'A header declares with :=. Write `for i := 0; …`, without `var`.', /var declaration not allowed in/],
  ],
  'declaration-in-post': [
    [
      'for-loops',
      'The last part of a for header cannot declare. Use `=` or `++` there.',
      /cannot declare in post statement/,
    ],
  ],
  'var-with-define': [
    [
      'variables',
      'Use var or :=, not both. The form is `var name = value` or `name := value`; a constant always takes `=`.',
      /unexpected :=, expected =/,
    ],
  ],
  'invalid-else': [
    [
      'if-else',
      'else is followed by a block or by if. Write `else { … }` or `else if … { … }`.',
      /else must be followed by/,
    ],
  ],
  'expected-case': [
    ['switch', 'A switch holds only cases. Put this under a `case …:` or `default:`.', /expected case or default/],
  ],
  'parenthesised-call': [
    ['defer', 'go and defer take a bare call. Remove the outer round brackets.', /must not be parenthesized/],
  ],

  'mixed-parameters': [
    [
      'multiple-returns',
      'Name all parameters, or none. Each needs a name and then a type, as in `a int, b string`.',
      /mixed named and unnamed|missing parameter (?:name|type)/,
    ],
  ],
  'generic-method': [
    [
      'generics',
      'A method cannot have type parameters of its own. Put them on the type, or write a function instead.',
      /method must have no type parameters/,
    ],
  ],
  'invalid-type-parameters': [
    [
      'generics',
      'A type parameter needs a constraint. Write `[T any]` for one that takes every type.',
      /missing type constraint|empty type parameter list/,
    ],
  ],
  'invalid-field': [['structs', 'This is not a field. Write a name and a type, or a type name alone to embed it.']],
  'invalid-slice-expression': [
    [
      'slice-expressions',
      'With two colons, only the first index is optional. The third sets the capacity; Go has no step.',
      /index required in 3-index slice/,
    ],
  ],
  'expected-expression': [
    [
      'variables',
      'A value is missing here. Look for an operator or a comma with nothing after it.',
      /expected expression/,
    ],
  ],
  'expected-type': [
    [
      'static-types',
      'A type is missing here. A declaration has the name first and then a whole type, as in `var m map[string]int`.',
      /expected type/,
    ],
  ],
  'expected-name': [
    [
      'variables',
      'A name is missing here. It must start with a letter or `_`, and cannot be a keyword.',
      /expected name/,
    ],
  ],
  'unexpected-token': [
    [
      'brace-placement',
      'Go cannot read the code at this point. The slip is usually just before it: a missing comma, operator or bracket, or two statements on one line.',
      /syntax error/,
    ],
  ],

  'unused-label': [
    [
      'for-loops',
      'A label must be used. Name it in a `break`, `continue` or `goto`, or remove it.',
      /label \w+ defined and not used/,
    ],
  ],
  'duplicate-label': [
    ['for-loops', 'A label can stand only once in a function. Rename one of the two.', /label \w+ already defined/],
  ],
  'undefined-label': [
    [
      'for-loops',
      'There is no such label in this function. Put it, with a colon, on the line above the loop.',
      /label (?:\w+ )?not defined/,
    ],
  ],
  'invalid-label': [
    [
      'for-loops',
      'This label is not on a loop around here. `break` and `continue` can name only a statement that they are inside.',
      /invalid (?:break|continue) label/,
    ],
  ],
  'misplaced-break': [
    [
      'for-loops',
      'There is nothing here to break out of. `break` leaves a `for`, `switch` or `select`; to leave a function, use `return`.',
      /break is not in a loop/,
    ],
  ],
  'misplaced-continue': [
    [
      'for-loops',
      'continue needs a loop in the same function. Inside a function literal, use `return`.',
      /continue is not in a loop/,
    ],
  ],
  'misplaced-fallthrough': [
    [
      'switch',
      'fallthrough must end a case that has another after it. It is not allowed in a type switch.',
      /fallthrough/,
    ],
  ],
  'invalid-goto': [
    [
      'for-loops',
      'goto cannot jump over a declaration or into a block. Move the declaration above it, or use a loop.',
      /goto \w+ jumps/,
    ],
  ],
};
