/** What people paste besides compiler errors and panics: from `go vet`, the `go` command and the library. */
import type { Entry } from './errors/entry.ts';

export const OTHER_MESSAGES: Entry[] = [
  [
    'packages',
    'This folder is not in a module. Run `go mod init` with a name for it, such as `go mod init example`, and try again.',
    /go\.mod file not found|cannot find main module/,
  ],
  [
    'static-types',
    'The verb does not fit the value. $1 cannot print this type. `%d` is for integers, `%f` for floats and `%s` for text, and `%v` takes anything.',
    /format (%\S+) has arg .* of wrong type/,
  ],
  [
    'static-types',
    'The verb does not fit the value. `fmt` was given a value of type $1. `%d` is for integers, `%f` for floats and `%s` for text, and `%v` takes anything.',
    /%![a-zA-Z]\(([^=)]+)=/,
  ],
  [
    'variadic',
    'Verbs and arguments differ in number. Give one argument for each verb, and write `%%` for a percent sign.',
    /%!\w?\((?:MISSING|EXTRA|NOVERB)|format .* reads arg #|call needs \d+ args? but has|call has arguments but no formatting/,
  ],
  [
    'stdout-stderr',
    'Only Printf reads verbs. `Print` and `Println` write them as they stand, so call `Printf`, and end its format with `\\n`.',
    /call has possible (?:Printf )?formatting directive/,
  ],
  [
    'waitgroup',
    'A WaitGroup must not be copied. `Done` on the copy does not reach the original, so pass a `*sync.WaitGroup`.',
    /(?:passes lock by value|copies lock).*sync\.WaitGroup/,
  ],
  [
    'mutex',
    'A mutex must not be copied. The copy is another lock and guards nothing, so use a pointer, as the receiver too.',
    /passes lock by value|copies lock/,
  ],
  [
    'exported-names',
    'JSON sees only exported fields. Give $1 a capital; its tag can keep the small letter.',
    /struct field (\w+) has \w+ tag but is not exported/,
  ],
  [
    'loop-variables',
    'Before Go 1.22, all rounds shared the loop variable. Set `go 1.22` or later in `go.mod`, or pass $1 as an argument.',
    /loop variable (\w+) captured by func literal/,
  ],
  [
    'context',
    'Every context needs its cancel. Keep the function, and write `defer cancel()` on the next line.',
    /to avoid a context leak|possible context leak/,
  ],
  [
    'context',
    'The time that the context allowed ran out. Make the work faster or the timeout longer, and test for this with `errors.Is(err, context.DeadlineExceeded)`.',
    /context deadline exceeded/,
  ],
  [
    'context',
    'The context was cancelled. Something called `cancel` on it or on a parent, perhaps through a `defer` in a function that has returned.',
    /context canceled/,
  ],
  [
    'pointers',
    'Unmarshal needs a pointer. It cannot fill a copy, so put `&` before the variable.',
    /json: Unmarshal\(non-pointer|Unmarshal passes non-pointer/,
  ],
  [
    'json-any',
    'The JSON does not fit the Go type. It has a JSON $1 where the program expects $2. Change that type to match the data.',
    /json: cannot unmarshal (\w+).* of type (\S+)/,
  ],
  [
    'json-any',
    'The text is not valid JSON. It may be empty, cut short, or something else such as an HTML page. Print it before you decode it.',
    /unexpected end of JSON input|invalid character '.+' (?:looking for|after (?:top-level|object|array)|in (?:string |numeric )?literal)/,
  ],
  [
    'static-types',
    'The line ending is still on the text. Remove it with `strings.TrimSpace` before you parse the number.',
    /strconv\.\w+: parsing ".*\\[rn]": invalid syntax/,
  ],
  [
    'errors',
    'The text is not a number of this kind. $1 could not be parsed. Even a space counts, and `Atoi` takes no decimal point.',
    /strconv\.(?:Atoi|Parse(?:Int|Uint|Float)): parsing (".*"): invalid syntax/,
  ],
  [
    'integer-overflow',
    'The number does not fit its type. Parse $1 into a wider one, or with `math/big`.',
    /strconv\.\w+: parsing (".*"): value out of range/,
  ],
];

/** Parts of the runtime's messages, which people quote without the rest. */
export const CRASH_FRAGMENTS: Entry[] = [
  [
    'nil-pointer',
    'A nil pointer points at nothing. The program went through a pointer or an interface that is nil. Point it at a value first, or check it against `nil`.',
    /nil pointer dereference|SIGSEGV/i,
  ],
  [
    'index-out-of-range',
    'An index must lie inside the slice. Indexes run from 0 to `len(s)-1`, so check against `len` first.',
    /(?:index|slice bounds) out of range/i,
  ],
  [
    'stack-heap',
    'Recursion needs a way out. Check that there is a base case, and that every call moves towards it.',
    /goroutine stack exceeds/,
  ],
];
