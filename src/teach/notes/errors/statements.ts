import type { TypeErrorCode } from '../../../go/types/codes.ts';
import type { Entries } from './entry.ts';

/** Calls and statements. */
export const STATEMENTS: Entries<TypeErrorCode> = {
  'not-a-function': [
    [
      'variables',
      'This is not a function. Drop the round brackets; or, if a variable is hiding a function of the same name, rename the variable.',
      /cannot call .* not a function|cannot call non-function/,
    ],
  ],
  'not-enough-arguments': [
    [
      'static-types',
      'Every parameter needs an argument. Go has no defaults, so compare the "have" and "want" lists.',
      /not enough arguments in call/,
    ],
  ],
  'too-many-arguments': [
    [
      'static-types',
      'The function takes fewer arguments. Compare the "have" and "want" lists.',
      /too many arguments in call/,
    ],
  ],
  'misplaced-dots': [
    [
      'variadic',
      '... is for the last parameter only. It declares one that takes any number of values, and in a call it passes a slice to such a parameter.',
      /use (?:of )?\[?\.\.\./,
    ],
  ],
  'no-value': [
    [
      'multiple-returns',
      'This function returns nothing. Call it on a line of its own, or give it a result type and a `return`.',
      /\(no value\) used as value/,
    ],
  ],
  'multiple-values': [
    [
      'multiple-returns',
      'This call gives several values. Assign them first, as in `n, err := f()`, and then use the one that you need.',
      /multiple-value/,
    ],
  ],
  'uncalled-builtin': [
    [
      'variables',
      'A built-in function can only be called. If you meant a variable of this name, declare it first.',
      /\(built-in(?: function)?\) (?:must be called|in selector)/,
    ],
  ],
  'builtin-argument-count': [
    [
      'len-cap',
      'make needs a length for a slice. Write `make([]int, 0)`, or give a length and a capacity.',
      /make\(.*\) expects/,
    ],
    [
      'static-types',
      'This built-in takes another number of arguments. `/go doc` and its name shows them.',
      /arguments for \w+\(.*\(expected/,
    ],
  ],
  'invalid-argument': [
    [
      'len-cap',
      'The length comes first, then the capacity. The capacity cannot be the smaller of the two.',
      /length and capacity swapped/,
    ],
    [
      'constructors',
      'make is for slices, maps and channels. For anything else, write a literal such as `T{}`, or use `new`.',
      /cannot make .*must be slice/,
    ],
    [
      'arrays',
      'Only a slice can be appended to. An array has a fixed length, so declare a slice, with empty brackets: `[]int{1, 2}`.',
      /invalid append: .*type \[\d/,
    ],
    [
      'static-types',
      'This built-in does not take such an argument. `/go doc` and its name shows what it takes.',
      /for built-in|invalid (?:append|copy|argument: )|illegal types for operand/,
    ],
  ],
  'unused-value': [
    [
      'append-growth',
      'append returns the longer slice. It does not change its argument, so write `s = append(s, x)`.',
      /^append\(.* (?:is|but) not used/,
    ],
    [
      'unused-variables',
      'This value is worked out and then dropped. Assign it or print it; and to call a function, add `()`.',
      /\) is not used|evaluated but not used/,
    ],
  ],
  'not-a-call': [
    ['goroutines', 'go needs a call. After a function literal, add `()`.', /expression in go must be/],
    [
      'defer',
      'defer needs a call. After a function literal or a method name, add `()`.',
      /expression in defer must be|(?:defer|go) (?:requires function call|discards result)/,
    ],
  ],
  'non-boolean-condition': [
    [
      'if-else',
      'A condition must be a bool. Nothing else counts as true or false, so compare: `n != 0`, `s != ""`, `err != nil`.',
      /non-boolean condition|non-bool .* used as/,
    ],
  ],
  'missing-return': [
    [
      'multiple-returns',
      'The function can reach its end without returning. The compiler does not work out that your conditions cover every case, so end with a `return`.',
      /^missing return/,
    ],
  ],
  'not-enough-results': [
    [
      'multiple-returns',
      'A return needs a value for every result. Add the missing ones, such as `nil` for no error.',
      /not enough (?:return values|arguments to return)/,
    ],
  ],
  'too-many-results': [
    [
      'multiple-returns',
      'The function does not declare this many results. List their types after the parameters: `func f() (int, error)`.',
      /too many (?:return values|arguments to return)/,
    ],
  ],
  'shadowed-result': [
    [
      'shadowing',
      ':= has hidden a named result. A bare `return` would give back the outer one, so assign with `=`, or return the values by name.',
      /not in scope at return|is shadowed during return/,
    ],
  ],
  'not-rangeable': [
    [
      'for-loops',
      'range cannot go over this. It takes a slice, an array, a string, a map, a channel, an integer or an iterator function.',
      /cannot range over|cannot use iteration variable/,
    ],
  ],
  'range-variable-count': [
    [
      'for-loops',
      'This range gives fewer values. An integer or a channel gives one in each round, and nothing gives more than two.',
      /permits (?:only one|at most two|no) iteration/,
    ],
  ],
  'duplicate-case': [
    ['switch', 'Each case can stand only once. The second could never run, so merge or remove it.', /duplicate case/],
  ],
  'duplicate-default': [['switch', 'There can be only one default. Merge the two.', /multiple defaults/]],
  'invalid-select-case': [
    [
      'select',
      'Each case of a select sends or receives. To branch on a condition, use `switch`.',
      /select case must be/,
    ],
  ],
};
