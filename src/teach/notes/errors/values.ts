import type { TypeErrorCode } from '../../../go/types/codes.ts';
import type { Entries } from './entry.ts';

/** Assignment, conversion, operators, selectors and literals. */
export const VALUES: Entries<TypeErrorCode> = {
  'impossible-assertion': [
    [
      'method-sets',
      'Only the pointer type has this method. The interface can hold a `*T` but never a `T`, so assert the pointer type.',
      /^impossible type[\s\S]*pointer receiver/,
    ],
    [
      'type-switches',
      'This case can never match. Its type lacks a method of the interface, so the interface cannot hold it.',
      /^impossible type switch/,
    ],
    [
      'type-assertions',
      'This assertion can never hold. The type lacks a method of the interface, so the interface cannot hold it.',
      /^impossible type assertion/,
    ],
  ],
  'does-not-implement': [
    [
      'method-sets',
      'Pointer methods belong to the pointer type. $3 has a pointer receiver, so a pointer to $1 satisfies $2, but a plain $1 does not. Take its address with `&`.',
      /(\S+) does not implement (.+?) \((?:method )?(\w+) (?:method )?has pointer receiver/,
    ],
    [
      'interfaces',
      'A pointer to an interface has no methods. An interface can hold a pointer already, so drop the `*` or the `&`.',
      /does not implement .* pointer to interface/,
    ],
    [
      'type-assertions',
      'any promises no methods. Assert that the value is a $1 first, with `v, ok := x.(T)`.',
      /(?:any|interface ?\{\}) does not implement (\S+)/,
    ],
    [
      'sealed-interfaces',
      'An unexported method seals an interface. Only types from its own package have $1, or types that embed one of those.',
      /does not implement \w+\.\w+ \((?:missing|unexported) method ([a-z]\w*)/,
    ],
    [
      'interfaces',
      'The method has the wrong signature. For $1 to be a $2, its $3 must have exactly the parameters and results after "want".',
      /(\S+) does not implement (.+?) \(wrong type for (?:method )?(\w+)/,
    ],
    [
      'interfaces',
      'A method is missing. To be a $2, $1 needs the method $3, with exactly that spelling.',
      /(\S+) does not implement (.+?) \(missing (?:method )?(\w+)/,
    ],
    [
      'interfaces',
      'A method is missing. A type fits an interface only if it has all of its methods.',
      /does not implement/,
    ],
  ],
  'needs-assertion': [
    [
      'type-assertions',
      'The compiler does not know what this interface holds. Get the value out first, with `v, ok := x.(T)`.',
      /need type assertion/,
    ],
  ],
  'nil-not-allowed': [
    [
      'zero-values',
      'This type has no nil. Only pointers, slices, maps, channels, functions and interfaces do. Use its zero value, such as `0`, `""` or `T{}`.',
      /cannot use nil as|cannot convert nil/,
    ],
  ],
  'untyped-nil': [
    [
      'zero-values',
      'nil alone has no type. Declare the variable with one, as in `var p *int`; it starts as nil.',
      /use of untyped nil/,
    ],
  ],
  'incompatible-type': [
    [
      'mixed-lists',
      'A slice keeps its element type. $1 is not $2, even if each element would fit. Copy the elements over in a loop, or use a type parameter.',
      /type (\[\]\S+)\) as (\[\](?:any|interface ?\{\}|(?:\w+\.)?[A-Z]\w*|error)) value/,
    ],
    [
      'arrays',
      "An array's length is part of its type. $1 is not $2. To take any length, use a slice, and pass an array as `a[:]`.",
      /type (\[\d+\]\S+)\) as (\[\d*\]\S+) value/,
    ],
    [
      'variadic',
      'A slice is not one of its elements. This is a slice of $1, where one $1 is wanted. To pass all of its elements, write `...` after it.',
      /type \[\](\S+)\) as \1 value in argument/,
    ],
    [
      'pointers',
      'A pointer is wanted here. This is a plain $1, so pass its address, with `&`.',
      /type (\S+)\) as \*\1 value/,
    ],
    [
      'pointers',
      'A value is wanted here. This is a pointer to $1, so put `*` before it.',
      /type \*(\S+)\) as \1 value/,
    ],
    [
      'bytes-runes',
      'Bytes, runes and strings are different types. `"a"` is a string, `\'a\'` a rune and `s[i]` a byte. Convert with `string(r)` or `[]byte(s)`.',
      /(?:rune constant \d+|type (?:byte|rune|\[\]byte))\) as string value|string(?: constant)?\) as (?:byte|rune|\[\]byte) value/,
    ],
    [
      'named-types',
      'A declared type is a type of its own. $1 is not $2, whatever it is built on. If you mean it, convert explicitly.',
      /of (?:u?int\d*|float\d+|string|bool) type (\S+)\) as (\S+) value/,
    ],
    [
      'named-types',
      'A declared type is a type of its own. $1 is not $2, whatever that is built on. If you mean it, convert explicitly.',
      /of type (u?int\d*|float\d+|string)\) as ((?:\w+\.)?[A-Z]\w*) value/,
    ],
    [
      'embedding',
      'One struct never stands in for another. $1 is not $2, even if it embeds that. Pass the embedded field, as in `d.Animal`, or ask for an interface.',
      /of struct type (\w+)\) as ([A-Z]\w*) value in (?:argument|array or slice literal)(?!.*implement)/,
    ],
    [
      'static-types',
      'Go does not convert numbers for you. This is $1, and $2 is wanted, so convert it, as in `float64(n)` or `int(f)`.',
      /of type (u?int\d*|float\d+)\) as (u?int\d*|float\d+) value/,
    ],
    [
      'static-types',
      'The types do not match. $1 is not of type $2, and a type never changes. Between numbers and strings, convert with `strconv`.',
      /^cannot use (.+?) \(.*\) as (?:type )?(string|u?int\d*|float\d+)\b/,
    ],
    [
      'static-types',
      'The types do not match. $1 is not of type $2. Convert it, or change the declared type.',
      /^cannot use (.+?) \(.*\) as (?:type )?(.+?) (?:value|in )/,
    ],
    ['static-types', 'The types do not match. Convert the value, or change the declared type.'],
  ],
  'assignment-mismatch': [
    [
      'multiple-returns',
      'Each result needs a variable. $1 returns $2, so put as many names on the left, with `_` for any that you do not need.',
      /^assignment mismatch: .* but (\S+) returns (\d+ values?)/,
    ],
    [
      'variables',
      'The two sides differ in number. Give one value for each name.',
      /^assignment mismatch|extra init expr/,
    ],
  ],
  'assign-to-map-field': [
    [
      'maps',
      'A struct in a map cannot be changed in place. Copy it out, change the copy and store it back; or keep pointers in the map.',
      /cannot assign to struct field .* in map/,
    ],
  ],
  'not-assignable': [
    [
      'bytes-runes',
      'A string cannot be changed. Convert it to `[]rune` or `[]byte`, change that, and convert it back.',
      /^cannot assign to \w+\[.*\] \((?:neither|value of type byte|strings are)/,
    ],
    [
      'constants',
      'Only a variable can be assigned to. A constant or the result of a call cannot change, so declare a variable with `var` or `:=`.',
      /^cannot assign to/,
    ],
  ],
  'invalid-conversion': [
    [
      'static-types',
      'A conversion does not parse or format. Between strings and numbers, use `strconv.Atoi`, `strconv.ParseFloat` and `strconv.Itoa`.',
      /^cannot convert .*(?:string.* to type (?:u?int|float)|float.* to type string)/,
    ],
    [
      'static-types',
      'These types cannot be converted. A conversion works between numbers, between strings and slices of bytes or runes, and between types with the same structure.',
      /^cannot convert/,
    ],
  ],
  'conversion-argument-count': [
    [
      'static-types',
      'A conversion takes exactly one value. To build a struct, use braces: `Point{1, 2}`.',
      /arguments? in conversion to/,
    ],
  ],

  'mismatched-types': [
    [
      'type-assertions',
      'The compiler does not know what this interface holds. Get the value out before you calculate with it: `n, ok := x.(int)`.',
      /mismatched types (?:(?:any|interface ?\{\}) and|.* and (?:any|interface ?\{\}))/,
    ],
    [
      'zero-values',
      'This type has no nil. Compare with its zero value, such as `0` or `""`, or use a pointer.',
      /mismatched types .*untyped nil/,
    ],
    [
      'pointers',
      'One side is a pointer. Put `*` before it to use the value that it points to.',
      /mismatched types (?:\*|.* and \*)/,
    ],
    [
      'bytes-runes',
      'Bytes, runes and strings are different types. `s[i]` is a byte, `range` gives runes, and `"a"` is a string. Write `\'a\'` for one character, or convert with `string(r)`.',
      /mismatched types (?:(?:byte|rune) and (?:byte|rune|(?:untyped )?string)|(?:untyped )?string and (?:byte|rune|untyped rune))/,
    ],
    [
      'static-types',
      'Text and numbers do not mix. Turn the number into text with `strconv.Itoa` or `fmt.Sprintf`, or the text into a number with `strconv.Atoi`.',
      /mismatched types (?:(?:untyped )?string and (?:untyped )?(?:int|float)|(?:untyped )?(?:int|float)\w* and (?:untyped )?string)/,
    ],
    [
      'named-types',
      'A declared type is a type of its own. $1 and $2 do not mix, so convert one side, as in `time.Duration(n)`.',
      /mismatched types (?=.*[A-Z])(\S+) and ([^\s)]+)\)/,
    ],
    [
      'static-types',
      'Both sides need the same type. Here they are $1 and $2, and Go converts nothing for you. Convert one, as in `float64(n)`.',
      /mismatched types (.+) and ([^)]+)\)/,
    ],
    ['static-types', 'Both sides need the same type. Convert one of them.'],
  ],
  'undefined-operator': [
    [
      'generics',
      'The constraint does not promise this operator. Use `cmp.Ordered` for `<` and `+`, or list the types: `~int | ~float64`.',
      /(?:not defined on|non-numeric).*constrained by|no specific (?:channel )?type|type parameter \w+ (?:is not comparable|cannot use operator)/,
    ],
    [
      'type-assertions',
      'The compiler does not know what this interface holds. Get the value out before you calculate with it: `n, ok := x.(int)`.',
      /not defined on .*(?:interface|type any)/,
    ],
    ['floats', '% is for integers. For floats, use `math.Mod`.', /operator % not defined on .*float/],
    [
      'static-types',
      'This operator does not apply to this type. `&&`, `||` and `!` need a `bool`, and arithmetic needs numbers; only `+` also joins strings.',
      /operator \S+ not defined on|non-numeric type/,
    ],
  ],
  'not-comparable': [
    [
      'generics',
      'The constraint does not promise ==. Use `comparable` in place of `any`.',
      /incomparable types in type set/,
    ],
    ['maps', 'Maps cannot be compared with ==. Use `maps.Equal`.', /map can only be compared to nil/],
    ['slice-header', 'Slices cannot be compared with ==. Use `slices.Equal`.', /slice can only be compared to nil/],
    [
      'structs',
      'This type has no ==. Slices, maps and functions lack it, and so does whatever contains one. Compare the parts, or use `reflect.DeepEqual`.',
      /cannot be compared|can only be compared to nil|is not comparable/,
    ],
  ],
  'invalid-shift': [
    [
      'static-types',
      'A shift needs integers. Convert after shifting, as in `float64(int(1) << n)`, and keep the count at 0 or more.',
      /shift(?:ed operand| count)/,
    ],
  ],
  'not-addressable': [
    [
      'pointers',
      'Only a variable has an address. Put the value in a variable first.',
      /cannot take (?:the )?address|unaddressable/,
    ],
  ],
  'not-a-pointer': [
    [
      'pointers',
      '* follows a pointer, and this is none. Drop the `*`, or use `&` if you wanted its address.',
      /cannot indirect/,
    ],
  ],
  'misplaced-tilde': [
    ['generics', '~ belongs in constraints. To flip the bits of a number, write `^x`.', /cannot use ~ outside/],
  ],
  'not-a-channel': [
    [
      'channels',
      'This is not a channel. `<-` and `close` need one; for "less than minus", put a space in `< -`.',
      /non-channel/,
    ],
  ],
  'channel-direction': [
    [
      'channels',
      'This channel goes one way only. `chan<- T` can send and close, and `<-chan T` can only receive. Check the type of the parameter.',
      /(?:receive|send)-only channel/,
    ],
  ],

  'pointer-to-interface': [
    [
      'interfaces',
      'A pointer to an interface has no methods. An interface can hold a pointer already, so drop the `*`.',
      /is pointer to (?:interface|type parameter)/,
    ],
  ],
  'no-field-or-method': [
    [
      'empty-interface',
      'any promises nothing. To reach $1, assert the concrete type first: `v, ok := x.(T)`.',
      /type (?:any|interface ?\{\}) has no field or method (\w+)/,
    ],
    [
      'custom-errors',
      'An error offers only its Error method. To reach $1, get the concrete error out with `errors.As`.',
      /type error has no field or method (\w+)/,
    ],
    [
      'shadowing',
      'A variable is hiding a package. Here $1 is your variable, so rename it if you meant the package.',
      /^(bytes|errors|fmt|json|log|maps|math|os|rand|slices|sort|strconv|strings|time|url)\.[A-Z]\w* undefined \(type (?:\[|map\[|string |u?int\d* |float\d+ )/,
    ],
    [
      'len-cap',
      'Slices, strings and maps have no methods. Instead of $1, use a function: `len(s)`, `append(s, x)`, or one from `slices`, `strings` or `maps`.',
      /type (?:\[\d*\]\S+|string|map\[\S+) has no field or method (\w+)/,
    ],
    [
      'structs',
      'There is no such field or method. $1 has no $2. Check the spelling; and through an interface, only the methods that it lists can be reached.',
      /type (.+) has no field or method (\w+)/,
    ],
    ['structs', 'There is no such field or method. Check the spelling against the declaration of the type.'],
  ],
  'ambiguous-selector': [
    ['embedding', 'Two embedded types have this name. Say which you mean, as in `c.A.id`.', /ambiguous selector/],
  ],
  'pointer-method': [
    [
      'method-sets',
      'A pointer method needs an address. A literal, a result or a map element has none, so put the value in a variable, or keep a pointer.',
      /cannot call pointer method|needs pointer receiver/,
    ],
  ],
  'not-indexable': [
    [
      'slice-header',
      'This value has no elements. Only arrays, slices, strings and maps can be indexed. For a pointer to a slice, write `(*p)[i]`.',
      /cannot index/,
    ],
  ],
  'not-sliceable': [
    [
      'slice-expressions',
      'This value cannot be sliced like that. Slices, arrays and strings can be, and a string takes only two indexes.',
      /cannot slice|3-index slice of string/,
    ],
  ],
  'invalid-index': [
    ['slices-2d', 'Each pair of brackets takes one index. Write `grid[y][x]`.', /more than one index/],
    [
      'static-types',
      'An index is an integer. Convert it with `int(…)`; to look things up by another type, use a map.',
      /index .* must be integer$/,
    ],
  ],
  'negative-index': [
    ['index-out-of-range', 'An index cannot be negative. The last element is `s[len(s)-1]`.', /must not be negative/],
  ],
  'index-out-of-bounds': [
    [
      'index-out-of-range',
      'This index is past the end. Indexes start at 0, so the last is one less than the length.',
      /out of bounds/,
    ],
  ],
  'inverted-slice': [
    [
      'slice-expressions',
      'The bounds are the wrong way round. `s[low:high]` takes a start and an end, not a start and a count.',
      /invalid slice indices/,
    ],
  ],
  'not-an-interface': [
    [
      'type-assertions',
      'Only an interface can be asked for its type. This type is known already. To convert, write `T(x)`; to ask anyway, start from `any(x)`.',
      /is not an interface|on type parameter value/,
    ],
  ],
  'misplaced-type-switch': [
    ['type-switches', '.(type) works only in a switch. To print a type, use `%T`.', /\.\(type\) outside type switch/],
  ],
  'invalid-literal-type': [
    [
      'structs',
      'This literal needs a type before its brace. It must be a struct, an array, a slice or a map.',
      /missing type in composite literal|invalid composite literal/,
    ],
  ],
  'invalid-literal-key': [
    ['maps', 'Each entry of a map needs a key. Write `key: value`.', /missing key in map literal/],
    [
      'structs',
      'This key does not fit the literal. A field name stands without quotes, and an index must be a constant.',
      /invalid field name|must be integer constant/,
    ],
  ],
  'unknown-field': [
    [
      'structs',
      'The struct has no such field. Check the spelling. A field of an embedded type is set through that type: `Dog{Animal: Animal{…}}`.',
      /unknown field/,
    ],
  ],
  'mixed-struct-literal': [
    [
      'structs',
      'Name all the fields in a literal, or none. With names, you may leave some out.',
      /mixture of field:value/,
    ],
  ],
  'struct-literal-count': [
    [
      'structs',
      'Without names, a literal needs one value for each field. With names, as in `P{Name: "Ada"}`, you may leave some out.',
      /too (?:few|many) values in/,
    ],
  ],
  'duplicate-key': [
    [
      'maps',
      'A literal can set each key or field only once. Remove one of the two.',
      /duplicate (?:key|index|field name)/,
    ],
  ],
};
