import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 298:
/***/ ((module) => {

// A simple implementation of make-array
function makeArray (subject) {
  return Array.isArray(subject)
    ? subject
    : [subject]
}

const UNDEFINED = undefined
const EMPTY = ''
const SPACE = ' '
const ESCAPE = '\\'

// The characters that carry a meaning of their own inside a regular
//   expression, so a literal one has to be escaped before it is emitted.
const REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/
const BOM = '\uFEFF'
// A run of two or more asterisks is a globstar (#175)
const REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/
const REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/
const REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/
const REGEX_SPLITALL_CRLF = /\r?\n/g

// Invalid:
// - /foo,
// - ./foo,
// - ../foo,
// - .
// - ..
// Valid:
// - .foo
const DOUBLE_SLASH = '//'
const SLASH_CODE = 47
const DOT_CODE = 46


const SLASH = '/'

// Do not use ternary expression here, since "istanbul ignore next" is buggy
let TMP_KEY_IGNORE = 'node-ignore'
/* istanbul ignore else */
if (typeof Symbol !== 'undefined') {
  TMP_KEY_IGNORE = Symbol.for('node-ignore')
}
const KEY_IGNORE = TMP_KEY_IGNORE

const define = (object, key, value) => {
  Object.defineProperty(object, key, {value})
  return value
}

const RETURN_FALSE = () => false

// > The range notation, e.g. [a-zA-Z],
// > can be used to match one of the characters in a range.
//
// gitignore(5) defers to fnmatch(3) for this, and git implements it in
//   `wildmatch.c`.  A bracket expression has a sub-grammar of its own, which
//   is neither the surrounding pattern grammar nor the JavaScript one:
//
//   - a `]` right after `[` or `[!` is a literal member, not the terminator
//   - `[:alpha:]` names one of twelve POSIX classes
//   - `\` escapes the next member, `]` included
//   - `*`, `?` and `.` are plain literal members
//   - an unterminated expression makes the whole pattern match nothing
//
// which means the expression can not be located -- let alone translated -- by
//   a regular expression.  It is scanned out of the pattern before the
//   replacers below run, and put back once they are done, so that neither the
//   metacharacter escaper nor the `?` / `*` replacers ever see its body.

// git classifies with its own ASCII-only ctype macros (`wildmatch.c`), never
//   with the C library ones, so these must not be mapped onto `\d` / `\w` /
//   `\s`, which are wider.  `/` is left out of every expansion, because a
//   bracket expression never matches a path separator.
const POSIX_CLASSES = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-.0-~',
  lower: 'a-z',
  print: ' -.0-~',
  punct: '!-.:-@\\[-`{-~',
  // git's `sane-ctype.h` classifies \v and \f as control, not space,
  //   unlike C's `isspace`
  space: ' \\t\\n\\r',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f'
}

const CLASS_MEMBERS_TO_ESCAPE = '\\]^-['

const escapeMember = char => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0
  ? char
  : ESCAPE + char

// > if (matched == negated || ((flags & WM_PATHNAME) && text_ch == '/'))
// >   return WM_ABORT_TO_STARSTAR;                     (git, `wildmatch.c`)
// A bracket expression never matches a path separator, whatever its members
//   say, so a negated class gets `/` as one more excluded character, while a
//   plain one -- where a literal member or a range could still let `/` in --
//   is guarded with a lookahead, `/` being impossible to subtract from a
//   JavaScript character class.
const NON_SLASH = '(?!\\/)'

const classSource = (negated, body) => {
  if (negated) {
    return `[^\\/${body}]`
  }

  const source = `[${body}]`

  return new RegExp(source).test('/')
    ? NON_SLASH + source
    : source
}

// Scan the bracket expression that starts at `pattern[start] === '['`,
//   mirroring the member loop of git's `wildmatch.c`.
// @returns {{end: number, source: string} | null} `null` if the expression is
//   never terminated, which makes the whole pattern match nothing.
const scanBracket = (pattern, start) => {
  const {length} = pattern
  let index = start + 1
  let negated = EMPTY

  const lead = pattern[index]
  if (lead === '!' || lead === '^') {
    negated = '^'
    index ++
  }

  let body = EMPTY

  // The member a `-` could start a range from, or EMPTY when the previous
  //   member can not open one (start of the body, or a range / POSIX class
  //   that has just closed)
  let prev = EMPTY

  // git scans the members with a do-while, so the first one is consumed
  //   unconditionally.  That is the whole reason a leading `]` is a member
  //   and not the terminator.
  for (;;) {
    const char = pattern[index]

    if (char === UNDEFINED) {
      return null
    }

    if (char === ESCAPE) {
      // A pattern can not end on a lone backslash -- `createRule` has
      //   already thrown it away -- so there is a character to read.
      const escaped = pattern[++ index]
      body += escapeMember(escaped)
      prev = escaped
    } else if (
      char === '-'
      && prev
      && index + 1 < length
      && pattern[index + 1] !== ']'
    ) {
      index ++
      let to = pattern[index]
      if (to === ESCAPE) {
        to = pattern[index += 1]
      }
      // An out-of-order range matches nothing in git but is a syntax error in
      //   JavaScript, so it is dropped.  Its lower bound stays: git tests it
      //   as a plain member before it ever looks at the `-`, so `[c-a]` does
      //   match `c`.
      if (prev <= to) {
        body += `-${escapeMember(to)}`
      }
      prev = EMPTY
    } else if (char === '[' && pattern[index + 1] === ':') {
      const nameStart = index + 2
      let end = nameStart
      while (end < length && pattern[end] !== ']') {
        end ++
      }

      if (end === length) {
        return null
      }

      if (end > nameStart && pattern[end - 1] === ':') {
        const name = pattern.slice(nameStart, end - 1)

        // An unknown class name makes the whole pattern match nothing
        if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
          return null
        }

        body += POSIX_CLASSES[name]
        prev = EMPTY
        index = end
      } else {
        // No `:]` to close it, so the `[` is a plain member and scanning
        //   resumes right after it.
        body += escapeMember('[')
        prev = '['
        index = nameStart - 2
      }
    } else {
      body += escapeMember(char)
      prev = char
    }

    index ++

    if (pattern[index] === ']') {
      return {
        end: index,
        source: classSource(negated, body)
      }
    }
  }
}

// An empty JavaScript class can never match, which is how a pattern that git
//   gives up on (`WM_ABORT_ALL`) is expressed here.
const NEVER_MATCH = '[]'

// A NUL can appear in neither a `.gitignore` line nor a path, which makes it
//   the one safe placeholder character.  A literal one in the pattern is
//   held aside all the same, so a collision is impossible by construction.
const PLACEHOLDER = '\u0000'
const REGEX_RESTORE_PLACEHOLDER = new RegExp(
  `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`, 'g'
)

// The one wildcard the chain does not expand for itself is a trailing `*`. How
//   it expands depends on the mode (`regex` vs `checkRegex`), so `_make` is
//   left to do it, and until then the pending wildcard travels as this marker.
//   That is what keeps it apart from a user-escaped literal `\*`: the unescape
//   steps collapse the escaped one to the exact `\*` a wildcard would leave
//   behind, so by the time `_make` runs the two are otherwise the same string
//   and a literal star gets wrongly rewritten into a wildcard. The marker is a
//   private-use character, and `extractBrackets` keeps one that came out of the
//   pattern apart from it, so the only marker `_make` ever turns back into a
//   real wildcard is the one this chain put there itself.
const TRAILING_WILDCARD = '\uE000'

// A trailing "/**" is deferred the same way, because `checkRegex` has to tell
//   it apart from a trailing "/*" (see `checkSourceOf`). For `.ignores()` it
//   still never matches the folder itself (#21).
const TRAILING_DOUBLESTAR = '\uE001'

// The three characters above mean something to the chain that builds the
//   source rather than to the path, so one that came out of the pattern is
//   held aside like a bracket expression instead of going straight out. Being
//   held is what makes it safe: the restore runs after the step that anchors
//   the source, so the character comes back in the middle of the source and
//   not at its end, which is the one place `_make` and `checkSourceOf` look
//   for a marker. Without it a pattern's own character lands where a pending
//   marker sits, and `_make` turns it into a real trailing wildcard.
//
// It is held as a one-member class rather than bare, in both of the branches
//   a reserved character can reach, so that the property can be
//   read off this function alone -- a reserved character never goes out on
//   its own -- rather than depending on where in the chain the restore
//   happens to run. In the expression built here `[x]` matches exactly what
//   `x` matches, none of the three being special to a regular expression or
//   inside a class, so no test can tell the two apart: the class is insurance,
//   and the paragraph above is the reason it is not needed.
const isReserved = char =>
  char === PLACEHOLDER
  || char === TRAILING_WILDCARD
  || char === TRAILING_DOUBLESTAR

// Replace every bracket expression with a placeholder the replacers below
//   leave alone, and translate it separately.
const extractBrackets = pattern => {
  const sources = []
  const hold = source =>
    `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`

  const {length} = pattern
  let out = EMPTY
  let index = 0

  while (index < length) {
    const char = pattern[index]

    if (char === ESCAPE) {
      // > Put a backslash ("\") in front of ... a character to make it literal.
      //                                            (gitignore(5) -> fnmatch(3))
      // A backslash quotes the next character, whatever it is, so `\d` is a
      //   literal `d`, not the regex digit class, and `\?` is a literal `?`,
      //   not a wildcard. Held aside as its literal here, the escape never
      //   reaches the replacers below, which would otherwise let `\d`, `\b`,
      //   `\1`, `\/` keep their regular-expression meaning, and would turn a
      //   `\?` into `[^\/]`.
      //
      // Three escapes are still left for the chain: `\*` (a literal star,
      //   told apart from a wildcard by `TRAILING_WILDCARD` and the wildcard
      //   replacers), `\[` (a literal bracket, the one `[` the bracket
      //   replacer still expects), and `\ ` (a quoted space, which one pass
      //   below rewrites in bulk -- holding each one aside instead costs more
      //   on a pattern built out of them).
      //
      // A quoted backslash is not among them. The chain doubles every
      //   backslash, then takes the doubling back out again, and a quoted one
      //   standing next to a character the chain also escapes left the two
      //   counts sharing a run, so one of the escapes was lost. Held here as
      //   the literal it means, it never joins that run.
      const escaped = pattern[index + 1]

      if (escaped === SLASH && index + 2 === length) {
        // Git removes a final directory slash before matching. An escape
        //   without a character after that removal makes the pattern invalid.
        out += hold(NEVER_MATCH)
      } else if (
        escaped === '*'
        || escaped === '['
        || escaped === SPACE
      ) {
        out += pattern.slice(index, index + 2)
      } else {
        out += hold(
          REGEX_LITERAL_SPECIAL.test(escaped)
            ? ESCAPE + escaped
            : isReserved(escaped)
              ? `[${escaped}]`
              : escaped
        )
      }

      index += 2
    } else if (isReserved(char)) {
      out += hold(`[${char}]`)
      index ++
    } else if (char === '[') {
      const scanned = scanBracket(pattern, index)

      if (scanned === null) {
        // git gives up on the whole pattern (`WM_ABORT_ALL`), so whatever
        //   follows can not make it match either.
        out += hold(NEVER_MATCH)
        index = length
      } else {
        out += hold(scanned.source)
        index = scanned.end + 1
      }
    } else {
      out += char
      index ++
    }
  }

  return {
    source: out,
    sources
  }
}

// A step of the chain below is normally a `[matcher, replacer]` pair handed
//   to `String.replace`. `DIRECT` marks the ones that are plain string work
//   instead, and take `(source, pattern)`.
//
// Anchoring the two ends is exactly that -- a test of one character and a
//   concatenation -- and putting it through the regular expression engine
//   cost a third of this chain for nothing: 167ns where 10ns does the same
//   job. The two are still steps in the same list, in the same places,
//   because their position in the order is part of what they mean.
const DIRECT = null

// A separator at the beginning or in the middle of a pattern, as opposed to
//   one at the very end.
const REGEX_INNER_SLASH = /\/(?!$)/
const WILDCARD = '[^\\/]*'

// > If the pattern ends with a slash,
// > it is removed for the purpose of the following description,
// > but it would only find a match with a directory.
// > In other words, foo/ will match a directory foo and paths underneath it,
// > but will not match a regular file or a symbolic link foo
// >  (this is consistent with the way how pathspec works in general in Git).
// '`foo/`' will not match regular file '`foo`' or symbolic link '`foo`'
// -> ignore-rules will not deal with it, because it costs extra `fs.stat` call
//      you could use option `mark: true` with `glob`

// '`foo/`' should not continue with the '`..`'
// The chain that turns one gitignore pattern into a regular expression
//   source, in order. A step is either
//
//   [matcher, replacer]            handed to `String.replace`
//   [matcher, replacer, required]  the same, but skipped outright unless
//                                    `required` appears in the string, which
//                                    the matcher cannot match without
//   [DIRECT, transform]            plain string work, taking (source, pattern)
//
// The `required` character is only ever a shortcut: finding it does not mean
//   the matcher will match, and not finding it means it cannot. It is there
//   because scanning for one character costs a fraction of running a matcher
//   that then finds nothing -- for the wildcard step, whose `[^\\]+`
//   backtracks its way through the whole string before giving up, 11ns
//   against 400ns.
const REPLACERS = [

  // Replace (\ ) with ' '
  // Only a space: an escaped tab or other whitespace is already a literal by
  //   the time it reaches here, and a bare tab must be left as one, not turned
  //   into a space.
  // (\ ) -> ' '
  // (\\ ) -> '\\ '
  // (\\\ ) -> '\\ '
  [
    // A run of backslashes is taken whole, from its first one, so no match
    //   ever starts again inside it -- `(\\+?) ` did, which made a long run
    //   quadratic.
    /(\\+)( ?)/g,
    (_, run, space) => space
      ? run.slice(0, run.length - run.length % 2) + SPACE
      : run,
    ESCAPE + SPACE
  ],

  // git's wildmatch() reads a run of two or more asterisks as one globstar
  //   whenever the run fills a path segment: it starts the pattern or follows
  //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
  //   already `**`; a longer one is folded into `**` here, so the steps
  //   below only ever have to know `**`.
  // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
  // git also takes a run beside a literal prefix (`a***/b`) or beside an
  //   escaped slash (`***\/b`) as a globstar, and this does not; the README
  //   lists both, under "A run of asterisks".
  [
    /(^|\/)\*{3,}(?=\/|$)/g,
    (_, start) => `${start}**`,
    '*'
  ],

  // Escape metacharacters
  // which is written down by users but means special for regular expressions.

  // > There are 12 characters with special meanings:
  // > - the backslash \,
  // > - the caret ^,
  // > - the dollar sign $,
  // > - the period or dot .,
  // > - the vertical bar or pipe symbol |,
  // > - the question mark ?,
  // > - the asterisk or star *,
  // > - the plus sign +,
  // > - the opening parenthesis (,
  // > - the closing parenthesis ),
  // > - and the opening square bracket [,
  // > - the opening curly brace {,
  // > These special characters are often called "metacharacters".
  [
    /[\\$.|*+(){^]/g,
    match => `\\${match}`
  ],

  [
    // > a question mark (?) matches a single character
    /(?!\\)\?/g,
    () => '[^/]',
    '?'
  ],

  // leading slash
  [

    // > A leading slash matches the beginning of the pathname.
    // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
    // A leading slash matches the beginning of the pathname
    /^\//,
    () => '^',
    SLASH
  ],

  // replace special metacharacter slash after the leading slash
  [
    /\//g,
    () => '\\/',
    SLASH
  ],

  [
    // > A leading "**" followed by a slash means match in all directories.
    // > For example, "**/foo" matches file or directory "foo" anywhere,
    // > the same as pattern "foo".
    // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
    // >   under directory "foo".
    // Notice that the '*'s have been replaced as '\\*'
    /^\^*(?:\\\*\\\*\\\/)+/,

    // '**/foo' <-> 'foo'
    () => '(?:^|\\/)',
    '*'
  ],

  // starting
  [
    // there will be no leading '/'
    //   (which has been replaced by section "leading slash")
    // If starts with '**', adding a '^' to the regular expression also works
    DIRECT,
    (source, pattern) => {
      // Nothing to anchor to, or already anchored (`^` or `(?:^|\/)`)
      if (!source || source[0] === '^' || source[0] === '(') {
        return source
      }

      // If has a slash `/` at the beginning or middle
      const anchor = !REGEX_INNER_SLASH.test(pattern)
        // > Prior to 2.22.1
        // > If the pattern does not contain a slash /,
        // >   Git treats it as a shell glob pattern
        // Actually, if there is only a trailing slash,
        //   git also treats it as a shell glob pattern

        // After 2.22.1 (compatible but clearer)
        // > If there is a separator at the beginning or middle (or both)
        // > of the pattern, then the pattern is relative to the directory
        // > level of the particular .gitignore file itself.
        // > Otherwise the pattern may also match at any level below
        // > the .gitignore level.
        ? '(?:^|\\/)'

        // > Otherwise, Git treats the pattern as a shell glob suitable for
        // >   consumption by fnmatch(3)
        : '^'

      return anchor + source
    }
  ],

  // two globstars
  [
    // Use lookahead assertions so that we could match more than one `'/**'`
    /\\\/\\\*\\\*(?=\\\/|$)/g,

    // Zero, one or several directories
    // should not use '*', or it will be replaced by the next replacer

    // Check if it is not the last `'/**'`
    (_, index, str) => index + 6 < str.length

      // case: /**/ at the end of the pattern, i.e. a trailing `'/**/'`
      // > A trailing `"/**/"` (a trailing `"/**"` restricted to directories)
      // >   matches everything inside, but it should not match the current
      // >   folder itself, so it requires at least one directory segment.
      // 'a/**/' matches 'a/b/', 'a/x/y/' but not 'a/'
      ? str.slice(index + 6) === '\\/'
        ? '(?:\\/[^\\/]+)+'

        // case: /**/
        // > A slash followed by two consecutive asterisks then a slash matches
        // >   zero or more directories.
        // > For example, "a/**/b" matches "a/b", "a/x/b", "a/x/y/b" and so on.
        // '/**/'
        : '(?:\\/[^\\/]+)*'

      // case: /**
      // > A trailing `"/**"` matches everything inside.

      // #21: everything inside but it should not include the current folder,
      //   resolved by `_make`
      : `\\/${TRAILING_DOUBLESTAR}`,
    '*'
  ],

  // normal intermediate wildcards
  [
    // Never replace escaped '*'
    // ignore rule '\*' will match the path '*'

    // 'abc.*/' -> go
    // 'abc.*'  -> skip this rule,
    //    coz trailing single wildcard will be handed by [trailing wildcard]
    /(^|[^\\])(?:\\\*)+(?!$)/g,

    // '*.js' matches '.js'
    // '*.js' doesn't match 'abc'
    // 1. An asterisk "*" matches anything except a slash.
    // 2. Other consecutive asterisks are considered regular asterisks
    //    and collapse into one non-slash wildcard run.
    (_, p1) => p1 + WILDCARD,
    '*'
  ],

  // trailing wildcard, held apart from a literal star
  [
    // The step above leaves a trailing `*` alone, so a single `\*` is all that
    //   can be left at the end here, and what stands in front of it says which
    //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
    //   nothing before it; a literal arrives as the user's own escape, which
    //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
    //   There is no third case: every backslash still reaching the chain is
    //   one `\*`, `\[` or `\ ` carries itself, and each is followed by its
    //   own character, so a longer run can never form. This runs while the
    //   two are still distinct, before the unescape steps below collapse the
    //   literal onto the very `\*` a wildcard leaves behind.
    /(^|[^\\])((?:\\\\)*)\\\*$/,

    (match, p1, p2) =>
      p2 === EMPTY
        // A real wildcard: carry it to `_make` as the marker, so the unescape
        //   steps and the trailing-wildcard rewrite can never mistake it for a
        //   literal `\*` (nor the reverse).
        ? p1 + TRAILING_WILDCARD
        // A literal star: leave it exactly as it stands for the unescape steps.
        : match,
    '*'
  ],

  [
    // unescape, revert step 3 except for back slash
    // For example, if a user escape a '\\*',
    // after step 3, the result will be '\\\\\\*'
    /\\\\\\(?=[$.|*+(){^])/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // '\\\\' -> '\\'
    /\\\\/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // Every real bracket expression -- POSIX classes included -- has already
    //   been held aside by `extractBrackets`, so the only `[` left in the
    //   pattern is an escaped, literal one.

    // A backslash could only stand at the end of the range if it quoted the
    //   `]`, and `\]` is held aside long before this.
    /\\\[([^\]/]*?)($|\])/g,

    // '\\[bar]' -> '\\\\[bar]'
    (match, range, close) => `\\[${range}${close}`,
    '['
  ],

  // ending
  [
    // 'js' will not match 'js.'
    // 'ab' will not match 'abc'
    DIRECT,

    // WTF!
    // https://git-scm.com/docs/gitignore
    // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
    // which re-fixes #24, #38

    // > If there is a separator at the end of the pattern then the pattern
    // > will only match directories, otherwise the pattern can match both
    // > files and directories.

    // 'js*' will not match 'a.js'
    // 'js/' will not match 'a.js'
    // 'js' will match 'a.js' and 'a.js/'
    source => {
      const last = source[source.length - 1]

      // The pattern is empty, or ends in a pending marker `_make` owns --
      //   the trailing wildcard, or a trailing "/**". A trailing `*` that is
      //   not the marker is a literal star, which anchors like any other
      //   final character.
      if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
        return source
      }

      return last === SLASH
        // foo/ will not match 'foo'
        ? `${source}$`
        // foo matches 'foo' and 'foo/'
        : `${source}(?=$|\\/$)`
    }
  ]
]

const REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/
const MODE_IGNORE = 'regex'
const MODE_CHECK_IGNORE = 'checkRegex'
const UNDERSCORE = '_'

const replaceTrailingWildcard = (_, p1) => {
  const prefix = p1
    // '\^':
    // '/*' does not match EMPTY
    // '/*' does not match everything

    // '\\\/':
    // 'abc/*' does not match 'abc/'
    ? `${p1}[^/]+`

    // 'a*' matches 'a'
    // 'a*' matches 'aa'
    : '[^/]*'

  return `${prefix}(?=$|\\/$)`
}

const REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/

// 'abc/**' matches everything under 'abc', but not 'abc/' itself (#21):
//   requiring one arbitrary character (line terminators included, #176)
//   after 'abc/' is necessary and sufficient for `.test(path)`.
const replaceTrailingDoublestar = () => '[\\s\\S]'

// The fixed piece between the wildcard at `at` and the next wildcard of the
//   run: the tokens that separate them, joined as they appear in the source.
//   A run never holds two wildcards in a row, so there is always at least one
//   token.
const separatorAfter = (run, at) => {
  let separator = EMPTY

  for (let index = at + 1; index < run.length && !run[index].wildcard; index ++) {
    separator += run[index].single
  }

  return separator
}

// Where a run of non-slash wildcards is split by fixed pieces --
//   `[^/]*ab[^/]*cd...` -- the engine has many equivalent ways to lay the
//   input across the wildcards, and on input that does not match it works
//   through all of them, so the time grows with the number of wildcards
//   rather than the length of the path. Every wildcard but the last in such a
//   run can be pinned to stop where the piece after it begins, which leaves
//   one way to lay out the input and no rewinding, without changing which
//   paths match: the fixed pieces still bound the count, and the last
//   wildcard still absorbs the rest.
//
// A wildcard is pinned to the whole piece, never to the piece's first
//   character. The pin leaves no way back, so a wildcard that stopped at that
//   first character would hand over wherever the character happens to turn
//   up, including the places the rest of the piece cannot follow -- which is
//   how `f*o/*/*` came to miss `foo/b/c`, the first `o` of `foo` not being
//   the one the `o/` after it needs. Every token of a piece matches exactly
//   one character, so the first place the whole piece fits is the leftmost
//   place it can sit, and whatever is left over goes to the wildcards that
//   follow.
//
// The source is read one token at a time -- a wildcard, a single-character
//   piece (a literal, an escape, a class), or a parenthesised group or anchor
//   that ends the run -- so only a genuine wildcard is touched.
const pinWildcards = source => {
  if (source.indexOf(WILDCARD) < 0) {
    return source
  }

  const tokens = []
  const {length} = source
  let index = 0

  while (index < length) {
    const char = source[index]

    if (source.startsWith(WILDCARD, index)) {
      tokens.push({wildcard: true})
      index += WILDCARD.length
    } else if (char === '[') {
      let end = index + 1

      if (source[end] === '^') {
        end ++
      }

      if (source[end] === ']') {
        end ++
      }

      while (end < length && source[end] !== ']') {
        end += source[end] === ESCAPE
          ? 2
          : 1
      }

      end ++
      tokens.push({single: source.slice(index, end)})
      index = end
    } else if (char === ESCAPE) {
      tokens.push({single: source.slice(index, index + 2)})
      index += 2
    } else if (char === '(') {
      let depth = 0
      let end = index

      do {
        if (source[end] === ESCAPE) {
          end ++
        } else if (source[end] === '(') {
          depth ++
        } else if (source[end] === ')') {
          depth --
        }

        end ++
      } while (end < length && depth > 0)

      if ('*+?'.indexOf(source[end]) >= 0) {
        end ++
      }

      tokens.push({boundary: source.slice(index, end)})
      index = end
    } else if (char === '^' || char === '$') {
      tokens.push({boundary: char})
      index ++
    } else {
      tokens.push({single: char})
      index ++
    }
  }

  let out = EMPTY
  let run = []

  const flush = () => {
    let lastWildcard

    run.forEach((token, at) => {
      if (token.wildcard) {
        lastWildcard = at
      }
    })

    run.forEach((token, at) => {
      if (!token.wildcard) {
        out += token.single
        return
      }

      // Every wildcard but the last is pinned to the whole piece that
      //   follows it, for the reason set out above this function. The last
      //   one stays as it is and takes up the rest.
      out += at === lastWildcard
        ? WILDCARD
        : `(?:(?!${separatorAfter(run, at)})[^\\/])*`
    })

    run = []
  }

  tokens.forEach(token => {
    if (token.boundary === undefined) {
      run.push(token)
      return
    }

    flush()
    out += token.boundary
  })

  flush()

  return out
}

// @param {pattern}
const makeRegexPrefix = pattern => {
  // `/**` matches every path, as `**` does. The translation below only finds
  //   a globstar beside a slash it keeps, and the leading one is turned into
  //   an anchor, so `/**` would come out as `/*` and match one level only.
  //   Here rather than in `createRule`, so that `checkSourceOf`, which
  //   compiles `/**/` again without its trailing slash, gets it too.
  if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
    pattern = '**'
  }

  const {source, sources} = extractBrackets(pattern)

  const replaced = REPLACERS.reduce(
    // A pass whose matcher finds nothing hands back the very string it was
    //   given, so asking first costs a search and saves a rewrite. Ten of the
    //   fifteen passes never fire for a typical .gitignore line, and between
    //   them they were 45% of this chain.
    (prev, [matcher, replacer, required]) => {
      if (matcher === DIRECT) {
        return replacer(prev, pattern)
      }

      if (required !== UNDEFINED && prev.indexOf(required) < 0) {
        return prev
      }

      // A pass whose matcher finds nothing hands back the very string it was
      //   given, so asking first costs a search and saves a rewrite.
      return matcher.test(prev)
        ? prev.replace(matcher, replacer.bind(pattern))
        : prev
    },
    source
  )

  // Most patterns hold no bracket expression at all, and then there is
  //   nothing to put back.
  return sources.length
    ? replaced.replace(
      REGEX_RESTORE_PLACEHOLDER,
      (match, index) => sources[index]
    )
    : replaced
}

// `checkRegex` tests a path with a trailing slash, 'abc/', the way
//   `git check-ignore` matches that literal string once the directory itself
//   is known not to be excluded (see `checkIgnore`): a trailing '/' of the
//   pattern is dropped, a basename pattern sees an empty basename, and only a
//   pattern whose last segment is a pending wildcard can match what is left
//   after the final slash -- 'abc/*' and 'abc/**' match 'abc/', and 'abc/**'
//   also matches 'abc/d/' (#77, #169).
const checkSourceOf = (body, prefix) => {
  if (body[body.length - 1] === SLASH) {
    prefix = makeRegexPrefix(body.slice(0, - 1))
  }

  const head = prefix.slice(0, - 1)
  const last = prefix[prefix.length - 1]

  return last === TRAILING_WILDCARD
    ? `${head}$`
    : last === TRAILING_DOUBLESTAR
      ? head
      : NEVER_MATCH
}

// A trailing slash does not stop a pattern being basename-only: it restricts
//   the match to a directory, it does not let the pattern reach across one.
//   Everything else a pattern can hold -- a wildcard, a character class, an
//   escape -- stays inside a single path segment too, so a pattern with no
//   separator in it can only ever describe the last one.
const matchesBasename = body => {
  const index = body.indexOf(SLASH)

  return index < 0 || index === body.length - 1
}

// The last segment of a path, keeping a trailing slash, because a pattern that
//   ends in one matches only a directory.
// 'a/b/c.js' -> 'c.js';  'a/b/' -> 'b/';  'c.js' -> 'c.js' (no copy made)
const basenameOf = path => {
  const end = path.length - 1

  const index = path.lastIndexOf(
    SLASH,
    path[end] === SLASH
      ? end - 1
      : end
  )

  return index < 0
    ? path
    : path.slice(index + 1)
}

// The parent directory of a path, with its trailing separator, or EMPTY when
//   the path has none.
// 'a/b/c' -> 'a/b/';  'a/b/' -> 'a/';  'a' -> EMPTY;  'a/' -> EMPTY
//
// A path holding an empty segment has to be taken apart, because its
//   ancestors are not prefixes of it: the parent of 'a//b' is 'a/', not
//   'a//', and the parent of '/a/' is nothing at all. Both shapes reach here
//   -- 'a//b' is accepted outright, and `checkIgnore` does not put the path
//   it is given through the relative-path check.
//
// Every other path is a prefix of itself, and cutting one costs a fraction of
//   splitting it into an array and joining that back at every level: 73ns
//   against 207ns.
const parentOf = path => {
  if (
    path.charCodeAt(0) === SLASH_CODE
    || path.indexOf(DOUBLE_SLASH) >= 0
  ) {
    const slices = path.split(SLASH).filter(Boolean)

    slices.pop()

    return slices.length
      ? slices.join(SLASH) + SLASH
      : EMPTY
  }

  const end = path.length - 1

  // Look back from before a trailing separator, since that one belongs to the
  //   path itself.
  //
  // A negative place to start would be a trap here: `lastIndexOf` clamps one
  //   to 0 and searches there rather than reporting no match, so '/' would
  //   come back as its own parent and the walk would never end. It cannot
  //   happen -- that is the only path short enough to produce one, and the
  //   test above has already sent it the other way.
  const cut = path.lastIndexOf(
    SLASH,
    path.charCodeAt(end) === SLASH_CODE
      ? end - 1
      : end
  )

  return cut < 0
    ? EMPTY
    : path.slice(0, cut + 1)
}

const isString = subject => typeof subject === 'string'

// Blank lines, comments and trailing lone backslashes are told by
//   `createRule`, once the pattern is normalized.
const checkPattern = pattern => pattern
  && isString(pattern)

// Git drops one CR before each LF, and one at the end of a final line that
//   has no LF after it.
const splitPattern = pattern => (
  pattern[pattern.length - 1] === '\r'
    ? pattern.slice(0, - 1)
    : pattern
)
.split(REGEX_SPLITALL_CRLF)
.filter(Boolean)

class IgnoreRule {
  constructor (
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    prefix
  ) {
    this.pattern = pattern
    this.mark = mark
    this.negative = negative

    define(this, 'body', body)
    define(this, 'ignoreCase', ignoreCase)
    define(this, 'regexPrefix', prefix)
  }

  // Worked out on first use and kept behind an own property, the way `regex`
  //   caches itself in `_regex`. Deciding it in the constructor instead would
  //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
  //   every compile -- including the compiles of rules that are never matched
  //   against anything.
  get _basenameOnly () {
    return define(this, '_basenameOnly', matchesBasename(this.body))
  }

  get regex () {
    const key = UNDERSCORE + MODE_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_IGNORE, key)
  }

  get checkRegex () {
    const key = UNDERSCORE + MODE_CHECK_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_CHECK_IGNORE, key)
  }

  _make (mode, key) {
    const str = pinWildcards(
      mode === MODE_IGNORE
        ? this.regexPrefix
        .replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard)
        .replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar)
        : checkSourceOf(this.body, this.regexPrefix)
    )

    const regex = this.ignoreCase
      ? new RegExp(str, 'i')
      : new RegExp(str)

    return define(this, key, regex)
  }
}

const hasTrailingBackslash = str => {
  let count = 0

  while (str[str.length - count - 1] === ESCAPE) {
    count ++
  }

  return count % 2 === 1
}

// Read a line the way git does: when `stripLineEnd` is set (an unsplit array
//   or object pattern), drop any trailing blank lines along with the LF
//   before each and at most one CR at the end of the line; then trim trailing
//   spaces in the same backward pass. Git trims spaces only, and a space
//   escaped by an odd run of backslashes stays, unescaped, as the last one.
// Scanned from the end: a regular expression can only try each start in
//   turn, which is quadratic over a long run of spaces or backslashes.
// 'a  ' -> 'a';  'a\ ' -> 'a ';  'a\\ ' -> 'a\\';  'a\t' -> 'a\t'
// 'a\r\n' -> 'a';  'a\r\r' -> 'a\r';  'a\n\r' -> 'a'
const trimEnd = (body, stripLineEnd) => {
  let lineEnd = body.length
  let end

  for (;;) {
    if (stripLineEnd && body[lineEnd - 1] === '\r') {
      lineEnd --
    }

    end = lineEnd

    while (body[end - 1] === SPACE) {
      end --
    }

    if (!stripLineEnd || body[end - 1] !== '\n') {
      break
    }

    lineEnd = end - 1
  }

  if (end === lineEnd) {
    return body.slice(0, lineEnd)
  }

  let backslashes = 0

  while (body[end - backslashes - 1] === ESCAPE) {
    backslashes ++
  }

  return backslashes % 2
    ? body.slice(0, end - 1) + SPACE
    : body.slice(0, end)
}

const createRule = (
  pattern,
  mark,
  ignoreCase,
  stripLineEnd,
  stripBOM
) => {
  // Git drops a BOM before it reads the first line, so before anything else.
  let body = stripBOM && pattern[0] === BOM
    ? pattern.slice(1)
    : pattern

  // > A line starting with # serves as a comment.
  if (body[0] === '#') {
    return
  }

  let negative = false

  // > An optional prefix "!" which negates the pattern;
  if (body[0] === '!') {
    negative = true
    body = body.slice(1)
  }

  // Normalize the body before checking which slashes anchor the pattern.
  //   Otherwise `bar/ ` is mistaken for a pattern containing an inner slash.
  //   A line from `splitPattern` has already lost its line ending, so only a
  //   trailing space remains to trim there.
  const last = body[body.length - 1]

  if (
    last === SPACE
    || stripLineEnd && (last === '\r' || last === '\n')
  ) {
    body = trimEnd(body, stripLineEnd)
  }

  // > A blank line matches no files, so it can serve as a separator for
  // >   readability.
  // Nor does a lone "!", a pattern ending on an unpaired backslash, or
  //   anything else left empty here: an empty pattern would compile to a
  //   regex matching every path.
  if (!body || hasTrailingBackslash(body)) {
    return
  }

  body = body
  // > Put a backslash ("\") in front of the first "!" for patterns that
  // >   begin with a literal "!", for example, `"\!important!.txt"`.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, '!')
  // > Put a backslash ("\") in front of the first hash for patterns that
  // >   begin with a hash.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, '#')

  const regexPrefix = makeRegexPrefix(body)

  return new IgnoreRule(
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    regexPrefix
  )
}

class RuleManager {
  constructor (ignoreCase) {
    this._ignoreCase = ignoreCase
    this._rules = []

    // How many of the rules git would tag `EXC_FLAG_NODIR`.
    //
    // The scan uses it to decide, once for the whole set, whether handing
    //   those rules the basename is worth what it costs the others. The
    //   shortcut saves a full-path scan on every rule it applies to and costs
    //   a check on every rule it does not, so a set where almost nothing is
    //   basename-only comes out behind -- a 955 pattern set with 44 of them
    //   measured 19% slower with the shortcut always on.
    //
    // Deciding this by measurement rather than by meaning is safe: a
    //   basename-only pattern gives the very same answer against the whole
    //   path, it just takes longer to say so. The choice can only change how
    //   fast the scan runs, never what it returns.
    this._basenameCount = 0
  }

  _add (pattern, index) {
    // #32
    if (pattern && pattern[KEY_IGNORE]) {
      this._rules = this._rules.concat(pattern._rules._rules)
      this._basenameCount += pattern._rules._basenameCount
      this._added = true
      return
    }

    const isStr = isString(pattern)
    const raw = isStr
      ? pattern
      : pattern.pattern

    const rule = checkPattern(raw)
      && createRule(
        raw,
        isStr ? UNDEFINED : pattern.mark,
        this._ignoreCase,
        !this._split,
        this._stripBOM && !index
      )

    if (rule) {
      this._added = true
      this._rules.push(rule)

      // Deliberately not `rule._basenameOnly`: reading that would materialise
      //   the rule's own copy, and the whole point of leaving it lazy is that
      //   a rule which is compiled and never matched never pays for it.
      if (matchesBasename(rule.body)) {
        this._basenameCount ++
      }
    }
  }

  // @param {Array<string> | string | Ignore} pattern
  add (pattern) {
    this._added = false
    this._split = isString(pattern)
    this._stripBOM = !this._split || pattern[0] === BOM

    makeArray(
      this._split
        ? splitPattern(pattern)
        : pattern
    ).forEach(this._add, this)

    if (this._added) {
      this._literalRules = UNDEFINED
    }

    return this._added
  }

  // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
  //   ending in a wildcard can match it (see `checkSourceOf`), so the rest
  //   are left out once, rather than tested or compiled for every path.
  testLiteral (path) {
    const rules = this._literalRules || (
      this._literalRules = this._rules.filter(
        ({body}) => body[body.length - (
          body[body.length - 1] === SLASH ? 2 : 1
        )] === '*'
      )
    )

    let ignored = false
    let unignored = false
    let matchedRule

    for (let index = rules.length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule.checkRegex.test(path)) {
        ignored = !rule.negative
        unignored = rule.negative
        matchedRule = rule.negative
          ? UNDEFINED
          : rule
        break
      }
    }

    const ret = {
      ignored,
      unignored
    }

    if (matchedRule) {
      ret.rule = matchedRule
    }

    return ret
  }

  // Test one single path without recursively checking parent directories
  //
  // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`

  // @returns {TestResult}
  test (path, mode) {
    // Most of a .gitignore is patterns with no slash in them, and running
    //   those against the whole path makes the regular expression engine walk
    //   every directory name on the way to the only segment that could match.
    //   Handing them the basename instead is what git does, and it is where
    //   the time in a directory walk goes: the rule scan was two thirds of it.
    const rules = this._rules
    const {length} = rules

    const shortcut = this._basenameCount * 2 >= length

    const basename = shortcut
      ? basenameOf(path)
      : path

    // The last rule to match decides, as in git, and it is the rule
    //   `git check-ignore -v` reports, so the scan runs from the end and stops
    //   at the first match.
    // A plain loop rather than `forEach`, so that `path`, `basename` and
    //   `shortcut` are locals. As a callback they became closure variables,
    //   and reaching for one of those once per rule cost 10% of a scan over a
    //   large rule set -- more than the shortcut they were there to serve.
    for (let index = length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule[mode].test(
        shortcut && rule._basenameOnly
          ? basename
          : path
      )) {
        const {negative} = rule

        const ret = {
          ignored: !negative,
          unignored: negative
        }

        if (!negative) {
          ret.rule = rule
        }

        return ret
      }
    }

    return {
      ignored: false,
      unignored: false
    }
  }
}

const throwError = (message, Ctor) => {
  throw new Ctor(message)
}

const checkPath = (path, originalPath, doThrow) => {
  if (!isString(path)) {
    return doThrow(
      `path must be a string, but got \`${originalPath}\``,
      TypeError
    )
  }

  // We don't know if we should ignore EMPTY, so throw
  if (!path) {
    return doThrow(`path must not be empty`, TypeError)
  }

  // Check if it is a relative path
  if (checkPath.isNotRelative(path)) {
    const r = '`path.relative()`d'
    return doThrow(
      `path should be a ${r} string, but got "${originalPath}"`,
      RangeError
    )
  }

  return true
}

// > pathname should be a `path.relative()`d one
//
// The same thing `REGEX_TEST_INVALID_PATH` says, spelled out: a path is not
//   relative if it begins with a separator, or with `./` or `../`, or is
//   nothing but `.` or `..`. Every match is decided by the first three
//   characters, and this runs on every path handed to the library -- where it
//   was 55% of a cached lookup, more than the cache lookup itself.
const isNotRelative = path => {
  const first = path.charCodeAt(0)

  if (first === SLASH_CODE) {
    return true
  }

  if (first !== DOT_CODE) {
    return false
  }

  // '.'
  if (path.length === 1) {
    return true
  }

  const second = path.charCodeAt(1)

  // './'
  if (second === SLASH_CODE) {
    return true
  }

  if (second !== DOT_CODE) {
    return false
  }

  // '..' or '../'
  return path.length === 2 || path.charCodeAt(2) === SLASH_CODE
}

checkPath.isNotRelative = isNotRelative

// On windows, the following function will be replaced
/* istanbul ignore next */
checkPath.convert = p => p


const convertPath = target =>
  isString(target) && checkPath.convert(target)


class Ignore {
  constructor ({
    ignorecase = true,
    ignoreCase = ignorecase,
    allowRelativePaths = false
  } = {}) {
    define(this, KEY_IGNORE, true)

    this._rules = new RuleManager(ignoreCase)
    this._strictPathCheck = !allowRelativePaths
    this._initCache()
  }

  _initCache () {
    // A cache for the result of `.ignores()`
    this._ignoreCache = Object.create(null)

    // A cache for the result of `.test()`
    this._testCache = Object.create(null)
  }

  add (pattern) {
    if (this._rules.add(pattern)) {
      // Some rules have just added to the ignore,
      //   making the behavior changed,
      //   so we need to re-initialize the result cache
      this._initCache()
    }

    return this
  }

  // legacy
  addPattern (pattern) {
    return this.add(pattern)
  }

  // @returns {TestResult}
  _test (originalPath, cache, path) {
    checkPath(
      path,
      originalPath,
      this._strictPathCheck
        ? throwError
        : RETURN_FALSE
    )

    return path
      ? this._t(path, cache)
      : {
        ignored: false,
        unignored: false
      }
  }

  checkIgnore (target) {
    // A Windows path is converted first, so that a directory given with a
    //   trailing separator, `\` or `/`, is told the same way
    const path = convertPath(target)

    // If the path does not end with a slash, `.ignores()` is much equivalent
    //   to `git check-ignore`
    if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
      return this._test(target, this._testCache, path)
    }

    // Like `git check-ignore`: a directory excluded by itself or by an
    //   ancestor settles it, and only then is the literal 'abc/' matched
    //   against the rules (see `checkSourceOf`).
    const dir = this._t(path, this._testCache)

    if (dir.ignored) {
      return dir
    }

    const literal = this._rules.testLiteral(path)

    return literal.ignored || literal.unignored
      ? literal
      : dir
  }

  _t (
    // The path to be tested
    path,

    // The cache for the result of a certain checking
    cache
  ) {
    // Every cached result is an object, so one read both tells a hit and
    //   fetches it, where `in` and then a read hashed the path twice.
    const cached = cache[path]

    if (cached) {
      return cached
    }

    const parentPath = parentOf(path)

    // If the path contains a parent directory, check the parent first
    const parent = parentPath
      ? this._t(parentPath, cache)
      : UNDEFINED

    return cache[path] = parent && parent.ignored
      // > It is not possible to re-include a file if a parent directory of
      // >   that file is excluded.
      ? parent
      : this._rules.test(path, MODE_IGNORE)
  }

  ignores (path) {
    return this._test(path, this._ignoreCache, convertPath(path)).ignored
  }

  createFilter () {
    return path => !this.ignores(path)
  }

  filter (paths) {
    return makeArray(paths).filter(this.createFilter())
  }

  // @returns {TestResult}
  test (path) {
    return this._test(path, this._testCache, convertPath(path))
  }
}

const factory = options => new Ignore(options)

const isPathValid = path =>
  checkPath(convertPath(path), path, RETURN_FALSE)

/* istanbul ignore next */
const setupWindows = () => {
  /* eslint no-control-regex: "off" */
  const makePosix = str => /^\\\\\?\\/.test(str)
  || /["<>|\u0000-\u001F]+/u.test(str)
    ? str
    : str.replace(/\\/g, '/')

  checkPath.convert = makePosix

  // 'C:\\foo'     <- 'C:\\foo' has been converted to 'C:/'
  // 'd:\\foo'
  const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i
  checkPath.isNotRelative = path =>
    REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path)
    || isNotRelative(path)
}


// Windows
// --------------------------------------------------------------
/* istanbul ignore next */
if (
  // Detect `process` so that it can run in browsers.
  typeof process !== 'undefined'
  && process.platform === 'win32'
) {
  setupWindows()
}

// COMMONJS_EXPORTS ////////////////////////////////////////////////////////////

module.exports = factory

// Although it is an anti-pattern,
//   it is still widely misused by a lot of libraries in github
// Ref: https://github.com/search?q=ignore.default%28%29&type=code
factory.default = factory

module.exports.isPathValid = isPathValid

// For testing purposes
define(module.exports, Symbol.for('setupWindows'), setupWindows)


/***/ }),

/***/ 4006:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const pico = __nccwpck_require__(8016);
const utils = __nccwpck_require__(4059);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 5595:
/***/ ((module) => {



const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 8265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(5595);
const utils = __nccwpck_require__(4059);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 8016:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const scan = __nccwpck_require__(1781);
const parse = __nccwpck_require__(8265);
const utils = __nccwpck_require__(4059);
const constants = __nccwpck_require__(5595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 1781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(4059);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(5595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 4059:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(5595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 4613:
/***/ ((module) => {

// @generated by Peggy 5.1.0.
//
// https://peggyjs.org/



class peg$SyntaxError extends SyntaxError {
  constructor(message, expected, found, location) {
    super(message);
    this.expected = expected;
    this.found = found;
    this.location = location;
    this.name = "SyntaxError";
  }

  format(sources) {
    let str = "Error: " + this.message;
    if (this.location) {
      let src = null;
      const st = sources.find(s => s.source === this.location.source);
      if (st) {
        src = st.text.split(/\r\n|\n|\r/g);
      }
      const s = this.location.start;
      const offset_s = (this.location.source && (typeof this.location.source.offset === "function"))
        ? this.location.source.offset(s)
        : s;
      const loc = this.location.source + ":" + offset_s.line + ":" + offset_s.column;
      if (src) {
        const e = this.location.end;
        const filler = "".padEnd(offset_s.line.toString().length, " ");
        const line = src[s.line - 1];
        const last = s.line === e.line ? e.column : line.length + 1;
        const hatLen = (last - s.column) || 1;
        str += "\n --> " + loc + "\n"
            + filler + " |\n"
            + offset_s.line + " | " + line + "\n"
            + filler + " | " + "".padEnd(s.column - 1, " ")
            + "".padEnd(hatLen, "^");
      } else {
        str += "\n at " + loc;
      }
    }
    return str;
  }

  static buildMessage(expected, found) {
    function hex(ch) {
      return ch.codePointAt(0).toString(16).toUpperCase();
    }

    const nonPrintable = Object.prototype.hasOwnProperty.call(RegExp.prototype, "unicode")
      ? new RegExp("[\\p{C}\\p{Mn}\\p{Mc}]", "gu")
      : null;
    function unicodeEscape(s) {
      if (nonPrintable) {
        return s.replace(nonPrintable,  ch => "\\u{" + hex(ch) + "}");
      }
      return s;
    }

    function literalEscape(s) {
      return unicodeEscape(s
        .replace(/\\/g, "\\\\")
        .replace(/"/g,  "\\\"")
        .replace(/\0/g, "\\0")
        .replace(/\t/g, "\\t")
        .replace(/\n/g, "\\n")
        .replace(/\r/g, "\\r")
        .replace(/[\x00-\x0F]/g,          ch => "\\x0" + hex(ch))
        .replace(/[\x10-\x1F\x7F-\x9F]/g, ch => "\\x"  + hex(ch)));
    }

    function classEscape(s) {
      return unicodeEscape(s
        .replace(/\\/g, "\\\\")
        .replace(/\]/g, "\\]")
        .replace(/\^/g, "\\^")
        .replace(/-/g,  "\\-")
        .replace(/\0/g, "\\0")
        .replace(/\t/g, "\\t")
        .replace(/\n/g, "\\n")
        .replace(/\r/g, "\\r")
        .replace(/[\x00-\x0F]/g,          ch => "\\x0" + hex(ch))
        .replace(/[\x10-\x1F\x7F-\x9F]/g, ch => "\\x"  + hex(ch)));
    }

    const DESCRIBE_EXPECTATION_FNS = {
      literal(expectation) {
        return "\"" + literalEscape(expectation.text) + "\"";
      },

      class(expectation) {
        const escapedParts = expectation.parts.map(
          part => (Array.isArray(part)
            ? classEscape(part[0]) + "-" + classEscape(part[1])
            : classEscape(part))
        );

        return "[" + (expectation.inverted ? "^" : "") + escapedParts.join("") + "]" + (expectation.unicode ? "u" : "");
      },

      any() {
        return "any character";
      },

      end() {
        return "end of input";
      },

      other(expectation) {
        return expectation.description;
      },
    };

    function describeExpectation(expectation) {
      return DESCRIBE_EXPECTATION_FNS[expectation.type](expectation);
    }

    function describeExpected(expected) {
      const descriptions = expected.map(describeExpectation);
      descriptions.sort();

      if (descriptions.length > 0) {
        let j = 1;
        for (let i = 1; i < descriptions.length; i++) {
          if (descriptions[i - 1] !== descriptions[i]) {
            descriptions[j] = descriptions[i];
            j++;
          }
        }
        descriptions.length = j;
      }

      switch (descriptions.length) {
        case 1:
          return descriptions[0];

        case 2:
          return descriptions[0] + " or " + descriptions[1];

        default:
          return descriptions.slice(0, -1).join(", ")
            + ", or "
            + descriptions[descriptions.length - 1];
      }
    }

    function describeFound(found) {
      return found ? "\"" + literalEscape(found) + "\"" : "end of input";
    }

    return "Expected " + describeExpected(expected) + " but " + describeFound(found) + " found.";
  }
}

function peg$parse(input, options) {
  options = options !== undefined ? options : {};

  const peg$FAILED = {};
  const peg$source = options.grammarSource;

  const peg$startRuleFunctions = {
    start: peg$parsestart,
  };
  let peg$startRuleFunction = peg$parsestart;

  const peg$c0 = "#";
  const peg$c1 = "[";
  const peg$c2 = "]";
  const peg$c3 = ".";
  const peg$c4 = "=";
  const peg$c5 = "inf";
  const peg$c6 = "nan";
  const peg$c7 = "\"\"\"";
  const peg$c8 = "\"";
  const peg$c9 = "'''";
  const peg$c10 = "'";
  const peg$c11 = "\\";
  const peg$c12 = "\r\n";
  const peg$c13 = "\"\"";
  const peg$c14 = "''";
  const peg$c15 = "0";
  const peg$c16 = "0x";
  const peg$c17 = "0o";
  const peg$c18 = "0b";
  const peg$c19 = "true";
  const peg$c20 = "false";
  const peg$c21 = ",";
  const peg$c22 = "{";
  const peg$c23 = "}";
  const peg$c24 = "-";
  const peg$c25 = ":";
  const peg$c26 = "z";
  const peg$c27 = "t";
  const peg$c28 = " ";
  const peg$c29 = "\n";
  const peg$c30 = "\r";
  const peg$c31 = "\uFEFF";
  const peg$c32 = "\\U";
  const peg$c33 = "\\u";
  const peg$c34 = "\\x";

  const peg$r0 = /^[\t -~\x80-\uFFFF]/;
  const peg$r1 = /^[+\-]/;
  const peg$r2 = /^[^"\\\0-\b\v-\x1F\x7F\r]/;
  const peg$r3 = /^[^'\0-\b\v-\x1F\x7F\r]/;
  const peg$r4 = /^[^"\\\0-\b\n-\x1F\x7F]/;
  const peg$r5 = /^[^'\0-\b\n-\x1F\x7F]/;
  const peg$r6 = /^[eE]/;
  const peg$r7 = /^[0-9_]/;
  const peg$r8 = /^[1-9]/;
  const peg$r9 = /^[_]/;
  const peg$r10 = /^[0-9]/;
  const peg$r11 = /^[0-9a-fA-F]/;
  const peg$r12 = /^[0-7]/;
  const peg$r13 = /^[01]/;
  const peg$r14 = /^[ \t]/;
  const peg$r15 = /^[A-Za-z0-9_\-]/;
  const peg$r16 = /^["\\btnfre]/;

  const peg$e0 = peg$literalExpectation("#", false);
  const peg$e1 = peg$classExpectation(["\t", [" ", "~"], ["\x80", "\uFFFF"]], false, false, false);
  const peg$e2 = peg$literalExpectation("[", false);
  const peg$e3 = peg$literalExpectation("]", false);
  const peg$e4 = peg$literalExpectation(".", false);
  const peg$e5 = peg$literalExpectation("=", false);
  const peg$e6 = peg$classExpectation(["+", "-"], false, false, false);
  const peg$e7 = peg$literalExpectation("inf", false);
  const peg$e8 = peg$literalExpectation("nan", false);
  const peg$e9 = peg$literalExpectation("\"\"\"", false);
  const peg$e10 = peg$literalExpectation("\"", false);
  const peg$e11 = peg$literalExpectation("'''", false);
  const peg$e12 = peg$literalExpectation("'", false);
  const peg$e13 = peg$literalExpectation("\\", false);
  const peg$e14 = peg$anyExpectation();
  const peg$e15 = peg$literalExpectation("\r\n", false);
  const peg$e16 = peg$classExpectation(["\"", "\\", ["\0", "\b"], ["\v", "\x1F"], "\x7F", "\r"], true, false, false);
  const peg$e17 = peg$literalExpectation("\"\"", false);
  const peg$e18 = peg$classExpectation(["'", ["\0", "\b"], ["\v", "\x1F"], "\x7F", "\r"], true, false, false);
  const peg$e19 = peg$literalExpectation("''", false);
  const peg$e20 = peg$classExpectation(["\"", "\\", ["\0", "\b"], ["\n", "\x1F"], "\x7F"], true, false, false);
  const peg$e21 = peg$classExpectation(["'", ["\0", "\b"], ["\n", "\x1F"], "\x7F"], true, false, false);
  const peg$e22 = peg$classExpectation(["e", "E"], false, false, false);
  const peg$e23 = peg$literalExpectation("0", false);
  const peg$e24 = peg$literalExpectation("0x", false);
  const peg$e25 = peg$literalExpectation("0o", false);
  const peg$e26 = peg$literalExpectation("0b", false);
  const peg$e27 = peg$classExpectation([["0", "9"], "_"], false, false, false);
  const peg$e28 = peg$classExpectation([["1", "9"]], false, false, false);
  const peg$e29 = peg$classExpectation(["_"], false, false, false);
  const peg$e30 = peg$classExpectation([["0", "9"]], false, false, false);
  const peg$e31 = peg$classExpectation([["0", "9"], ["a", "f"], ["A", "F"]], false, false, false);
  const peg$e32 = peg$classExpectation([["0", "7"]], false, false, false);
  const peg$e33 = peg$classExpectation(["0", "1"], false, false, false);
  const peg$e34 = peg$literalExpectation("true", false);
  const peg$e35 = peg$literalExpectation("false", false);
  const peg$e36 = peg$literalExpectation(",", false);
  const peg$e37 = peg$literalExpectation("{", false);
  const peg$e38 = peg$literalExpectation("}", false);
  const peg$e39 = peg$literalExpectation("-", false);
  const peg$e40 = peg$literalExpectation(":", false);
  const peg$e41 = peg$literalExpectation("Z", true);
  const peg$e42 = peg$literalExpectation("T", true);
  const peg$e43 = peg$literalExpectation(" ", false);
  const peg$e44 = peg$classExpectation([" ", "\t"], false, false, false);
  const peg$e45 = peg$literalExpectation("\n", false);
  const peg$e46 = peg$literalExpectation("\r", false);
  const peg$e47 = peg$literalExpectation("\uFEFF", false);
  const peg$e48 = peg$classExpectation([["A", "Z"], ["a", "z"], ["0", "9"], "_", "-"], false, false, false);
  const peg$e49 = peg$classExpectation(["\"", "\\", "b", "t", "n", "f", "r", "e"], false, false, false);
  const peg$e50 = peg$literalExpectation("\\U", false);
  const peg$e51 = peg$literalExpectation("\\u", false);
  const peg$e52 = peg$literalExpectation("\\x", false);

  function peg$f0() {    return nodes  }
  function peg$f1(name) {    addNode(node('ArrayPath', name, offset()))  }
  function peg$f2(name) {    addNode(node('ObjectPath', name, offset()))  }
  function peg$f3(parts, name) {    return parts.concat(name)  }
  function peg$f4(name) {    return [name]  }
  function peg$f5(name) {    return name  }
  function peg$f6(name) {    return name  }
  function peg$f7(keys, value) {    addNode(node('Assign', value, offset(), keys))  }
  function peg$f8(node) {    return node.value  }
  function peg$f9(node) {    return node.value  }
  function peg$f10() {    if (++depth > MAX_DEPTH) { depth--; genError("Maximum nesting depth of " + MAX_DEPTH + " exceeded.", offset()); } return true;  }
  function peg$f11(v) {    return v;  }
  function peg$f12(v) {    depth--; return v;  }
  function peg$f13() {    depth--; return false;  }
  function peg$f14(sign) {    return node('Float', sign === '-' ? -Infinity : Infinity, offset())  }
  function peg$f15(sign) {    return node('Float', NaN, offset())  }
  function peg$f16(body) {    return node('String', body, offset())  }
  function peg$f17(chars) {    return node('String', chars.join(''), offset())  }
  function peg$f18(body) {    return node('String', body, offset())  }
  function peg$f19(chars) {    return node('String', chars.join(''), offset())  }
  function peg$f20(head, parts, tail) {
    var result = head.join('');
    for (var i = 0; i < parts.length; i++) { result += parts[i][0] + parts[i][1].join(''); }
    return result + (tail || '');
  }
  function peg$f21() {    genError("Invalid escape sequence", offset())  }
  function peg$f22() {    return "\n"  }
  function peg$f23() {    return ''  }
  function peg$f24() {    return '""'  }
  function peg$f25() {    return '"'  }
  function peg$f26() {    return '""'  }
  function peg$f27() {    return '"'  }
  function peg$f28(head, parts, tail) {
    var result = head.join('');
    for (var i = 0; i < parts.length; i++) { result += parts[i][0] + parts[i][1].join(''); }
    return result + (tail || '');
  }
  function peg$f29() {    return "\n"  }
  function peg$f30() {    return "''"  }
  function peg$f31() {    return "'"  }
  function peg$f32() {    return "''"  }
  function peg$f33() {    return "'"  }
  function peg$f34() {    genError("Invalid escape sequence", offset())  }
  function peg$f35(left, right) {    return node('Float', parseFloat(stripUnderscores(left + 'e' + right)), offset())  }
  function peg$f36(text) {    return node('Float', parseFloat(stripUnderscores(text)), offset())  }
  function peg$f37(sign, digits, frac) {    return (sign === '-' ? '-' : '') + digits + '.' + frac  }
  function peg$f38(sign, digits, frac) {    return (sign === '-' ? '-' : '') + digits + '.' + frac  }
  function peg$f39(sign, digits) {    return (sign === '-' ? '-' : '') + digits  }
  function peg$f40() {    return '0'  }
  function peg$f41(sign, digits) {    return (sign || '') + digits  }
  function peg$f42(digits) {    return integerNode(16, digits, offset())  }
  function peg$f43(digits) {    return integerNode(8, digits, offset())  }
  function peg$f44(digits) {    return integerNode(2, digits, offset())  }
  function peg$f45(text) {    return integerNode(10, text, offset())  }
  function peg$f46(sign) {    return (sign || '') + '0'  }
  function peg$f47(sign, digits) {    return (sign || '') + digits  }
  function peg$f48() {    return node('Boolean', true, offset())  }
  function peg$f49() {    return node('Boolean', false, offset())  }
  function peg$f50() {    return node('Array', [], offset())  }
  function peg$f51(head, v) {    return v  }
  function peg$f52(head, tail) {
    tail.unshift(head); return node('Array', tail, offset())
  }
  function peg$f53() {    return node('InlineTable', [], offset())  }
  function peg$f54(head, e) {    return e  }
  function peg$f55(head, tail) {
    tail.unshift(head); return node('InlineTable', tail, offset())
  }
  function peg$f56(keys, value) {    return node('InlineTableValue', value, offset(), keys)  }
  function peg$f57(parts, last) {    return parts.concat(last)  }
  function peg$f58(k) {    return [k]  }
  function peg$f59(k) {    return k  }
  function peg$f60(t, frac) {    return frac ? t + frac : t  }
  function peg$f61(t) {    return t + ':00'  }
  function peg$f62() {    return "Z"  }
  function peg$f63(d, t, o) {    var off = offset(); validateDate(d, off); validateTime(t, off); validateOffset(o, off); var n = node('Date', new Date(d + "T" + t + o), off); n.raw = d + "T" + t; n.tz = o; return n  }
  function peg$f64(d, t) {    var off = offset(); validateDate(d, off); validateTime(t, off); return node('LocalDateTime', d + "T" + t, off)  }
  function peg$f65(d) {    var off = offset(); validateDate(d, off); return node('LocalDate', d, off)  }
  function peg$f66(t) {    var off = offset(); validateTime(t, off); return node('LocalTime', t, off)  }
  function peg$f67(ch) {    return ch === 'n' ? '\n' : ch === 't' ? '\t' : ch === 'r' ? '\r' : ch === '\\' ? '\\' : ch === '"' ? '"' : ch === 'b' ? '\b' : ch === 'f' ? '\f' : '\x1B'  }
  function peg$f68(digits) {    return convertCodePoint(digits)  }
  function peg$f69(digits) {    return convertCodePoint(digits)  }
  function peg$f70(digits) {    return convertCodePoint(digits)  }
  let peg$currPos = options.peg$currPos | 0;
  let peg$savedPos = peg$currPos;
  const peg$posDetailsCache = [{ line: 1, column: 1 }];
  let peg$maxFailPos = peg$currPos;
  let peg$maxFailExpected = options.peg$maxFailExpected || [];
  let peg$silentFails = options.peg$silentFails | 0;

  let peg$result;

  if (options.startRule) {
    if (!(options.startRule in peg$startRuleFunctions)) {
      throw new Error("Can't start parsing from rule \"" + options.startRule + "\".");
    }

    peg$startRuleFunction = peg$startRuleFunctions[options.startRule];
  }

  function text() {
    return input.substring(peg$savedPos, peg$currPos);
  }

  function offset() {
    return peg$savedPos;
  }

  function range() {
    return {
      source: peg$source,
      start: peg$savedPos,
      end: peg$currPos,
    };
  }

  function location() {
    return peg$computeLocation(peg$savedPos, peg$currPos);
  }

  function expected(description, location) {
    location = location !== undefined
      ? location
      : peg$computeLocation(peg$savedPos, peg$currPos);

    throw peg$buildStructuredError(
      [peg$otherExpectation(description)],
      input.substring(peg$savedPos, peg$currPos),
      location
    );
  }

  function error(message, location) {
    location = location !== undefined
      ? location
      : peg$computeLocation(peg$savedPos, peg$currPos);

    throw peg$buildSimpleError(message, location);
  }

  function peg$getUnicode(pos = peg$currPos) {
    const cp = input.codePointAt(pos);
    if (cp === undefined) {
      return "";
    }
    return String.fromCodePoint(cp);
  }

  function peg$literalExpectation(text, ignoreCase) {
    return { type: "literal", text, ignoreCase };
  }

  function peg$classExpectation(parts, inverted, ignoreCase, unicode) {
    return { type: "class", parts, inverted, ignoreCase, unicode };
  }

  function peg$anyExpectation() {
    return { type: "any" };
  }

  function peg$endExpectation() {
    return { type: "end" };
  }

  function peg$otherExpectation(description) {
    return { type: "other", description };
  }

  function peg$computePosDetails(pos) {
    let details = peg$posDetailsCache[pos];
    let p;

    if (details) {
      return details;
    } else {
      if (pos >= peg$posDetailsCache.length) {
        p = peg$posDetailsCache.length - 1;
      } else {
        p = pos;
        while (!peg$posDetailsCache[--p]) {}
      }

      details = peg$posDetailsCache[p];
      details = {
        line: details.line,
        column: details.column,
      };

      while (p < pos) {
        if (input.charCodeAt(p) === 10) {
          details.line++;
          details.column = 1;
        } else {
          details.column++;
        }

        p++;
      }

      peg$posDetailsCache[pos] = details;

      return details;
    }
  }

  function peg$computeLocation(startPos, endPos, offset) {
    const startPosDetails = peg$computePosDetails(startPos);
    const endPosDetails = peg$computePosDetails(endPos);

    const res = {
      source: peg$source,
      start: {
        offset: startPos,
        line: startPosDetails.line,
        column: startPosDetails.column,
      },
      end: {
        offset: endPos,
        line: endPosDetails.line,
        column: endPosDetails.column,
      },
    };
    if (offset && peg$source && (typeof peg$source.offset === "function")) {
      res.start = peg$source.offset(res.start);
      res.end = peg$source.offset(res.end);
    }
    return res;
  }

  function peg$fail(expected) {
    if (peg$currPos < peg$maxFailPos) { return; }

    if (peg$currPos > peg$maxFailPos) {
      peg$maxFailPos = peg$currPos;
      peg$maxFailExpected = [];
    }

    peg$maxFailExpected.push(expected);
  }

  function peg$buildSimpleError(message, location) {
    return new peg$SyntaxError(message, null, null, location);
  }

  function peg$buildStructuredError(expected, found, location) {
    return new peg$SyntaxError(
      peg$SyntaxError.buildMessage(expected, found),
      expected,
      found,
      location
    );
  }

  function peg$parsestart() {
    let s0, s1, s2, s3;

    s0 = peg$currPos;
    s1 = peg$parseBOM();
    if (s1 === peg$FAILED) {
      s1 = null;
    }
    s2 = [];
    s3 = peg$parseline();
    while (s3 !== peg$FAILED) {
      s2.push(s3);
      s3 = peg$parseline();
    }
    peg$savedPos = s0;
    s0 = peg$f0();

    return s0;
  }

  function peg$parseline() {
    let s0, s1, s2, s3, s4, s5, s6;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$parseS();
    while (s2 !== peg$FAILED) {
      s1.push(s2);
      s2 = peg$parseS();
    }
    s2 = peg$parseexpression();
    if (s2 !== peg$FAILED) {
      s3 = [];
      s4 = peg$parseS();
      while (s4 !== peg$FAILED) {
        s3.push(s4);
        s4 = peg$parseS();
      }
      s4 = peg$parsecomment();
      if (s4 === peg$FAILED) {
        s4 = null;
      }
      s5 = [];
      s6 = peg$parseNL();
      if (s6 !== peg$FAILED) {
        while (s6 !== peg$FAILED) {
          s5.push(s6);
          s6 = peg$parseNL();
        }
      } else {
        s5 = peg$FAILED;
      }
      if (s5 === peg$FAILED) {
        s5 = peg$parseEOF();
      }
      if (s5 !== peg$FAILED) {
        s1 = [s1, s2, s3, s4, s5];
        s0 = s1;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = [];
      s2 = peg$parseS();
      if (s2 !== peg$FAILED) {
        while (s2 !== peg$FAILED) {
          s1.push(s2);
          s2 = peg$parseS();
        }
      } else {
        s1 = peg$FAILED;
      }
      if (s1 !== peg$FAILED) {
        s2 = [];
        s3 = peg$parseNL();
        if (s3 !== peg$FAILED) {
          while (s3 !== peg$FAILED) {
            s2.push(s3);
            s3 = peg$parseNL();
          }
        } else {
          s2 = peg$FAILED;
        }
        if (s2 === peg$FAILED) {
          s2 = peg$parseEOF();
        }
        if (s2 !== peg$FAILED) {
          s1 = [s1, s2];
          s0 = s1;
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
      if (s0 === peg$FAILED) {
        s0 = peg$parseNL();
      }
    }

    return s0;
  }

  function peg$parseexpression() {
    let s0;

    s0 = peg$parsecomment();
    if (s0 === peg$FAILED) {
      s0 = peg$parsetable_or_array_path();
      if (s0 === peg$FAILED) {
        s0 = peg$parseassignment();
      }
    }

    return s0;
  }

  function peg$parsecomment() {
    let s0, s1, s2, s3;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 35) {
      s1 = peg$c0;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e0); }
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = input.charAt(peg$currPos);
      if (peg$r0.test(s3)) {
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e1); }
      }
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = input.charAt(peg$currPos);
        if (peg$r0.test(s3)) {
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e1); }
        }
      }
      s1 = [s1, s2];
      s0 = s1;
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parsetable_or_array_path() {
    let s0, s1, s2, s3, s4, s5, s6, s7;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 91) {
      s1 = peg$c1;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e2); }
    }
    if (s1 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 91) {
        s2 = peg$c1;
        peg$currPos++;
      } else {
        s2 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e2); }
      }
      if (s2 !== peg$FAILED) {
        s3 = [];
        s4 = peg$parseS();
        while (s4 !== peg$FAILED) {
          s3.push(s4);
          s4 = peg$parseS();
        }
        s4 = peg$parsetable_key();
        if (s4 !== peg$FAILED) {
          s5 = [];
          s6 = peg$parseS();
          while (s6 !== peg$FAILED) {
            s5.push(s6);
            s6 = peg$parseS();
          }
          if (input.charCodeAt(peg$currPos) === 93) {
            s6 = peg$c2;
            peg$currPos++;
          } else {
            s6 = peg$FAILED;
            if (peg$silentFails === 0) { peg$fail(peg$e3); }
          }
          if (s6 !== peg$FAILED) {
            if (input.charCodeAt(peg$currPos) === 93) {
              s7 = peg$c2;
              peg$currPos++;
            } else {
              s7 = peg$FAILED;
              if (peg$silentFails === 0) { peg$fail(peg$e3); }
            }
            if (s7 !== peg$FAILED) {
              peg$savedPos = s0;
              s0 = peg$f1(s4);
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 91) {
        s1 = peg$c1;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e2); }
      }
      if (s1 !== peg$FAILED) {
        s2 = [];
        s3 = peg$parseS();
        while (s3 !== peg$FAILED) {
          s2.push(s3);
          s3 = peg$parseS();
        }
        s3 = peg$parsetable_key();
        if (s3 !== peg$FAILED) {
          s4 = [];
          s5 = peg$parseS();
          while (s5 !== peg$FAILED) {
            s4.push(s5);
            s5 = peg$parseS();
          }
          if (input.charCodeAt(peg$currPos) === 93) {
            s5 = peg$c2;
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
            if (peg$silentFails === 0) { peg$fail(peg$e3); }
          }
          if (s5 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f2(s3);
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parsetable_key() {
    let s0, s1, s2;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$parsedot_ended_table_key_part();
    if (s2 !== peg$FAILED) {
      while (s2 !== peg$FAILED) {
        s1.push(s2);
        s2 = peg$parsedot_ended_table_key_part();
      }
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parsetable_key_part();
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f3(s1, s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parsetable_key_part();
      if (s1 !== peg$FAILED) {
        peg$savedPos = s0;
        s1 = peg$f4(s1);
      }
      s0 = s1;
    }

    return s0;
  }

  function peg$parsetable_key_part() {
    let s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$parseS();
    while (s2 !== peg$FAILED) {
      s1.push(s2);
      s2 = peg$parseS();
    }
    s2 = peg$parsesimple_key();
    if (s2 !== peg$FAILED) {
      s3 = [];
      s4 = peg$parseS();
      while (s4 !== peg$FAILED) {
        s3.push(s4);
        s4 = peg$parseS();
      }
      peg$savedPos = s0;
      s0 = peg$f5(s2);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parsedot_ended_table_key_part() {
    let s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$parseS();
    while (s2 !== peg$FAILED) {
      s1.push(s2);
      s2 = peg$parseS();
    }
    s2 = peg$parsesimple_key();
    if (s2 !== peg$FAILED) {
      s3 = [];
      s4 = peg$parseS();
      while (s4 !== peg$FAILED) {
        s3.push(s4);
        s4 = peg$parseS();
      }
      if (input.charCodeAt(peg$currPos) === 46) {
        s4 = peg$c3;
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e4); }
      }
      if (s4 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f6(s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseassignment() {
    let s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = peg$parseinline_key();
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$parseS();
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$parseS();
      }
      if (input.charCodeAt(peg$currPos) === 61) {
        s3 = peg$c4;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e5); }
      }
      if (s3 !== peg$FAILED) {
        s4 = [];
        s5 = peg$parseS();
        while (s5 !== peg$FAILED) {
          s4.push(s5);
          s5 = peg$parseS();
        }
        s5 = peg$parsevalue();
        if (s5 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f7(s1, s5);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parsekey() {
    let s0, s1, s2;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$parseASCII_BASIC();
    if (s2 !== peg$FAILED) {
      while (s2 !== peg$FAILED) {
        s1.push(s2);
        s2 = peg$parseASCII_BASIC();
      }
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s0 = input.substring(s0, peg$currPos);
    } else {
      s0 = s1;
    }

    return s0;
  }

  function peg$parsequoted_key() {
    let s0, s1;

    s0 = peg$currPos;
    s1 = peg$parsedouble_quoted_single_line_string();
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f8(s1);
    }
    s0 = s1;
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parsesingle_quoted_single_line_string();
      if (s1 !== peg$FAILED) {
        peg$savedPos = s0;
        s1 = peg$f9(s1);
      }
      s0 = s1;
    }

    return s0;
  }

  function peg$parsevalue() {
    let s0, s1, s2;

    s0 = peg$currPos;
    peg$savedPos = peg$currPos;
    s1 = peg$f10();
    if (s1) {
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parsevalue_choice();
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f11(s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parsevalue_choice() {
    let s0, s1;

    s0 = peg$currPos;
    s1 = peg$parsevalue_body();
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f12(s1);
    }
    s0 = s1;
    if (s0 === peg$FAILED) {
      peg$savedPos = peg$currPos;
      s0 = peg$f13();
      if (s0) {
        s0 = undefined;
      } else {
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parsevalue_body() {
    let s0;

    s0 = peg$parsestring();
    if (s0 === peg$FAILED) {
      s0 = peg$parsenumber_or_date();
      if (s0 === peg$FAILED) {
        s0 = peg$parseboolean();
        if (s0 === peg$FAILED) {
          s0 = peg$parsearray();
          if (s0 === peg$FAILED) {
            s0 = peg$parseinline_table();
          }
        }
      }
    }

    return s0;
  }

  function peg$parsenumber_or_date() {
    let s0, s1, s2;

    s0 = peg$currPos;
    s1 = input.charAt(peg$currPos);
    if (peg$r1.test(s1)) {
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e6); }
    }
    if (s1 === peg$FAILED) {
      s1 = null;
    }
    if (input.substr(peg$currPos, 3) === peg$c5) {
      s2 = peg$c5;
      peg$currPos += 3;
    } else {
      s2 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e7); }
    }
    if (s2 !== peg$FAILED) {
      peg$savedPos = s0;
      s0 = peg$f14(s1);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = input.charAt(peg$currPos);
      if (peg$r1.test(s1)) {
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e6); }
      }
      if (s1 === peg$FAILED) {
        s1 = null;
      }
      if (input.substr(peg$currPos, 3) === peg$c6) {
        s2 = peg$c6;
        peg$currPos += 3;
      } else {
        s2 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e8); }
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f15(s1);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
      if (s0 === peg$FAILED) {
        s0 = peg$parsedatetime();
        if (s0 === peg$FAILED) {
          s0 = peg$parsefloat();
          if (s0 === peg$FAILED) {
            s0 = peg$parseinteger();
          }
        }
      }
    }

    return s0;
  }

  function peg$parsestring() {
    let s0;

    s0 = peg$parsedouble_quoted_multiline_string();
    if (s0 === peg$FAILED) {
      s0 = peg$parsedouble_quoted_single_line_string();
      if (s0 === peg$FAILED) {
        s0 = peg$parsesingle_quoted_multiline_string();
        if (s0 === peg$FAILED) {
          s0 = peg$parsesingle_quoted_single_line_string();
        }
      }
    }

    return s0;
  }

  function peg$parsedouble_quoted_multiline_string() {
    let s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    if (input.substr(peg$currPos, 3) === peg$c7) {
      s1 = peg$c7;
      peg$currPos += 3;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e9); }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseNL();
      if (s2 === peg$FAILED) {
        s2 = null;
      }
      s3 = peg$parsemlb_body();
      if (input.substr(peg$currPos, 3) === peg$c7) {
        s4 = peg$c7;
        peg$currPos += 3;
      } else {
        s4 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e9); }
      }
      if (s4 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f16(s3);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parsedouble_quoted_single_line_string() {
    let s0, s1, s2, s3;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 34) {
      s1 = peg$c8;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e10); }
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$parsestring_char();
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$parsestring_char();
      }
      if (input.charCodeAt(peg$currPos) === 34) {
        s3 = peg$c8;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e10); }
      }
      if (s3 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f17(s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parsesingle_quoted_multiline_string() {
    let s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    if (input.substr(peg$currPos, 3) === peg$c9) {
      s1 = peg$c9;
      peg$currPos += 3;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e11); }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseNL();
      if (s2 === peg$FAILED) {
        s2 = null;
      }
      s3 = peg$parsemll_body();
      if (input.substr(peg$currPos, 3) === peg$c9) {
        s4 = peg$c9;
        peg$currPos += 3;
      } else {
        s4 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e11); }
      }
      if (s4 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f18(s3);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parsesingle_quoted_single_line_string() {
    let s0, s1, s2, s3;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 39) {
      s1 = peg$c10;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e12); }
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$parseliteral_char();
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$parseliteral_char();
      }
      if (input.charCodeAt(peg$currPos) === 39) {
        s3 = peg$c10;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e12); }
      }
      if (s3 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f19(s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parsemlb_body() {
    let s0, s1, s2, s3, s4, s5, s6;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$parsemlb_content();
    while (s2 !== peg$FAILED) {
      s1.push(s2);
      s2 = peg$parsemlb_content();
    }
    s2 = [];
    s3 = peg$currPos;
    s4 = peg$parsemlb_quotes();
    if (s4 !== peg$FAILED) {
      s5 = [];
      s6 = peg$parsemlb_content();
      if (s6 !== peg$FAILED) {
        while (s6 !== peg$FAILED) {
          s5.push(s6);
          s6 = peg$parsemlb_content();
        }
      } else {
        s5 = peg$FAILED;
      }
      if (s5 !== peg$FAILED) {
        s4 = [s4, s5];
        s3 = s4;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
    } else {
      peg$currPos = s3;
      s3 = peg$FAILED;
    }
    while (s3 !== peg$FAILED) {
      s2.push(s3);
      s3 = peg$currPos;
      s4 = peg$parsemlb_quotes();
      if (s4 !== peg$FAILED) {
        s5 = [];
        s6 = peg$parsemlb_content();
        if (s6 !== peg$FAILED) {
          while (s6 !== peg$FAILED) {
            s5.push(s6);
            s6 = peg$parsemlb_content();
          }
        } else {
          s5 = peg$FAILED;
        }
        if (s5 !== peg$FAILED) {
          s4 = [s4, s5];
          s3 = s4;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
    }
    s3 = peg$parsemlb_trailing();
    if (s3 === peg$FAILED) {
      s3 = null;
    }
    peg$savedPos = s0;
    s0 = peg$f20(s1, s2, s3);

    return s0;
  }

  function peg$parsemlb_content() {
    let s0, s1, s2;

    s0 = peg$parseESCAPED();
    if (s0 === peg$FAILED) {
      s0 = peg$parsemlb_escaped_newline();
      if (s0 === peg$FAILED) {
        s0 = peg$currPos;
        if (input.charCodeAt(peg$currPos) === 92) {
          s1 = peg$c11;
          peg$currPos++;
        } else {
          s1 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e13); }
        }
        if (s1 !== peg$FAILED) {
          if (input.length > peg$currPos) {
            s2 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s2 = peg$FAILED;
            if (peg$silentFails === 0) { peg$fail(peg$e14); }
          }
          if (s2 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f21();
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
        if (s0 === peg$FAILED) {
          s0 = peg$currPos;
          if (input.substr(peg$currPos, 2) === peg$c12) {
            s1 = peg$c12;
            peg$currPos += 2;
          } else {
            s1 = peg$FAILED;
            if (peg$silentFails === 0) { peg$fail(peg$e15); }
          }
          if (s1 !== peg$FAILED) {
            peg$savedPos = s0;
            s1 = peg$f22();
          }
          s0 = s1;
          if (s0 === peg$FAILED) {
            s0 = peg$currPos;
            s1 = [];
            s2 = input.charAt(peg$currPos);
            if (peg$r2.test(s2)) {
              peg$currPos++;
            } else {
              s2 = peg$FAILED;
              if (peg$silentFails === 0) { peg$fail(peg$e16); }
            }
            if (s2 !== peg$FAILED) {
              while (s2 !== peg$FAILED) {
                s1.push(s2);
                s2 = input.charAt(peg$currPos);
                if (peg$r2.test(s2)) {
                  peg$currPos++;
                } else {
                  s2 = peg$FAILED;
                  if (peg$silentFails === 0) { peg$fail(peg$e16); }
                }
              }
            } else {
              s1 = peg$FAILED;
            }
            if (s1 !== peg$FAILED) {
              s0 = input.substring(s0, peg$currPos);
            } else {
              s0 = s1;
            }
          }
        }
      }
    }

    return s0;
  }

  function peg$parsemlb_escaped_newline() {
    let s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 92) {
      s1 = peg$c11;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e13); }
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$parseS();
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$parseS();
      }
      s3 = peg$parseNL();
      if (s3 !== peg$FAILED) {
        s4 = [];
        s5 = peg$parseNLS();
        while (s5 !== peg$FAILED) {
          s4.push(s5);
          s5 = peg$parseNLS();
        }
        peg$savedPos = s0;
        s0 = peg$f23();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parsemlb_quotes() {
    let s0, s1, s2, s3;

    s0 = peg$currPos;
    if (input.substr(peg$currPos, 2) === peg$c13) {
      s1 = peg$c13;
      peg$currPos += 2;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e17); }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      peg$silentFails++;
      if (input.charCodeAt(peg$currPos) === 34) {
        s3 = peg$c8;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e10); }
      }
      peg$silentFails--;
      if (s3 === peg$FAILED) {
        s2 = undefined;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f24();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 34) {
        s1 = peg$c8;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e10); }
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$currPos;
        peg$silentFails++;
        if (input.charCodeAt(peg$currPos) === 34) {
          s3 = peg$c8;
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e10); }
        }
        peg$silentFails--;
        if (s3 === peg$FAILED) {
          s2 = undefined;
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
        if (s2 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f25();
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parsemlb_trailing() {
    let s0, s1, s2, s3;

    s0 = peg$currPos;
    if (input.substr(peg$currPos, 2) === peg$c13) {
      s1 = peg$c13;
      peg$currPos += 2;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e17); }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      peg$silentFails++;
      if (input.substr(peg$currPos, 3) === peg$c7) {
        s3 = peg$c7;
        peg$currPos += 3;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e9); }
      }
      peg$silentFails--;
      if (s3 !== peg$FAILED) {
        peg$currPos = s2;
        s2 = undefined;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f26();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 34) {
        s1 = peg$c8;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e10); }
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$currPos;
        peg$silentFails++;
        if (input.substr(peg$currPos, 3) === peg$c7) {
          s3 = peg$c7;
          peg$currPos += 3;
        } else {
          s3 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e9); }
        }
        peg$silentFails--;
        if (s3 !== peg$FAILED) {
          peg$currPos = s2;
          s2 = undefined;
        } else {
          s2 = peg$FAILED;
        }
        if (s2 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f27();
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parsemll_body() {
    let s0, s1, s2, s3, s4, s5, s6;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$parsemll_content();
    while (s2 !== peg$FAILED) {
      s1.push(s2);
      s2 = peg$parsemll_content();
    }
    s2 = [];
    s3 = peg$currPos;
    s4 = peg$parsemll_quotes();
    if (s4 !== peg$FAILED) {
      s5 = [];
      s6 = peg$parsemll_content();
      if (s6 !== peg$FAILED) {
        while (s6 !== peg$FAILED) {
          s5.push(s6);
          s6 = peg$parsemll_content();
        }
      } else {
        s5 = peg$FAILED;
      }
      if (s5 !== peg$FAILED) {
        s4 = [s4, s5];
        s3 = s4;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
    } else {
      peg$currPos = s3;
      s3 = peg$FAILED;
    }
    while (s3 !== peg$FAILED) {
      s2.push(s3);
      s3 = peg$currPos;
      s4 = peg$parsemll_quotes();
      if (s4 !== peg$FAILED) {
        s5 = [];
        s6 = peg$parsemll_content();
        if (s6 !== peg$FAILED) {
          while (s6 !== peg$FAILED) {
            s5.push(s6);
            s6 = peg$parsemll_content();
          }
        } else {
          s5 = peg$FAILED;
        }
        if (s5 !== peg$FAILED) {
          s4 = [s4, s5];
          s3 = s4;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
    }
    s3 = peg$parsemll_trailing();
    if (s3 === peg$FAILED) {
      s3 = null;
    }
    peg$savedPos = s0;
    s0 = peg$f28(s1, s2, s3);

    return s0;
  }

  function peg$parsemll_content() {
    let s0, s1, s2;

    s0 = peg$currPos;
    if (input.substr(peg$currPos, 2) === peg$c12) {
      s1 = peg$c12;
      peg$currPos += 2;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e15); }
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f29();
    }
    s0 = s1;
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = [];
      s2 = input.charAt(peg$currPos);
      if (peg$r3.test(s2)) {
        peg$currPos++;
      } else {
        s2 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e18); }
      }
      if (s2 !== peg$FAILED) {
        while (s2 !== peg$FAILED) {
          s1.push(s2);
          s2 = input.charAt(peg$currPos);
          if (peg$r3.test(s2)) {
            peg$currPos++;
          } else {
            s2 = peg$FAILED;
            if (peg$silentFails === 0) { peg$fail(peg$e18); }
          }
        }
      } else {
        s1 = peg$FAILED;
      }
      if (s1 !== peg$FAILED) {
        s0 = input.substring(s0, peg$currPos);
      } else {
        s0 = s1;
      }
    }

    return s0;
  }

  function peg$parsemll_quotes() {
    let s0, s1, s2, s3;

    s0 = peg$currPos;
    if (input.substr(peg$currPos, 2) === peg$c14) {
      s1 = peg$c14;
      peg$currPos += 2;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e19); }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      peg$silentFails++;
      if (input.charCodeAt(peg$currPos) === 39) {
        s3 = peg$c10;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e12); }
      }
      peg$silentFails--;
      if (s3 === peg$FAILED) {
        s2 = undefined;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f30();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 39) {
        s1 = peg$c10;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e12); }
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$currPos;
        peg$silentFails++;
        if (input.charCodeAt(peg$currPos) === 39) {
          s3 = peg$c10;
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e12); }
        }
        peg$silentFails--;
        if (s3 === peg$FAILED) {
          s2 = undefined;
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
        if (s2 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f31();
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parsemll_trailing() {
    let s0, s1, s2, s3;

    s0 = peg$currPos;
    if (input.substr(peg$currPos, 2) === peg$c14) {
      s1 = peg$c14;
      peg$currPos += 2;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e19); }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      peg$silentFails++;
      if (input.substr(peg$currPos, 3) === peg$c9) {
        s3 = peg$c9;
        peg$currPos += 3;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e11); }
      }
      peg$silentFails--;
      if (s3 !== peg$FAILED) {
        peg$currPos = s2;
        s2 = undefined;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f32();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 39) {
        s1 = peg$c10;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e12); }
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$currPos;
        peg$silentFails++;
        if (input.substr(peg$currPos, 3) === peg$c9) {
          s3 = peg$c9;
          peg$currPos += 3;
        } else {
          s3 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e11); }
        }
        peg$silentFails--;
        if (s3 !== peg$FAILED) {
          peg$currPos = s2;
          s2 = undefined;
        } else {
          s2 = peg$FAILED;
        }
        if (s2 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f33();
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parsestring_char() {
    let s0, s1, s2;

    s0 = peg$parseESCAPED();
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 92) {
        s1 = peg$c11;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e13); }
      }
      if (s1 !== peg$FAILED) {
        if (input.length > peg$currPos) {
          s2 = input.charAt(peg$currPos);
          peg$currPos++;
        } else {
          s2 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e14); }
        }
        if (s2 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f34();
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
      if (s0 === peg$FAILED) {
        s0 = peg$currPos;
        s1 = [];
        s2 = input.charAt(peg$currPos);
        if (peg$r4.test(s2)) {
          peg$currPos++;
        } else {
          s2 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e20); }
        }
        if (s2 !== peg$FAILED) {
          while (s2 !== peg$FAILED) {
            s1.push(s2);
            s2 = input.charAt(peg$currPos);
            if (peg$r4.test(s2)) {
              peg$currPos++;
            } else {
              s2 = peg$FAILED;
              if (peg$silentFails === 0) { peg$fail(peg$e20); }
            }
          }
        } else {
          s1 = peg$FAILED;
        }
        if (s1 !== peg$FAILED) {
          s0 = input.substring(s0, peg$currPos);
        } else {
          s0 = s1;
        }
      }
    }

    return s0;
  }

  function peg$parseliteral_char() {
    let s0, s1, s2;

    s0 = peg$currPos;
    s1 = [];
    s2 = input.charAt(peg$currPos);
    if (peg$r5.test(s2)) {
      peg$currPos++;
    } else {
      s2 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e21); }
    }
    if (s2 !== peg$FAILED) {
      while (s2 !== peg$FAILED) {
        s1.push(s2);
        s2 = input.charAt(peg$currPos);
        if (peg$r5.test(s2)) {
          peg$currPos++;
        } else {
          s2 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e21); }
        }
      }
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s0 = input.substring(s0, peg$currPos);
    } else {
      s0 = s1;
    }

    return s0;
  }

  function peg$parsefloat() {
    let s0, s1, s2, s3;

    s0 = peg$currPos;
    s1 = peg$parsefloat_or_int_text();
    if (s1 !== peg$FAILED) {
      s2 = input.charAt(peg$currPos);
      if (peg$r6.test(s2)) {
        peg$currPos++;
      } else {
        s2 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e22); }
      }
      if (s2 !== peg$FAILED) {
        s3 = peg$parsefloat_exp_text();
        if (s3 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f35(s1, s3);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parsefloat_text();
      if (s1 !== peg$FAILED) {
        peg$savedPos = s0;
        s1 = peg$f36(s1);
      }
      s0 = s1;
    }

    return s0;
  }

  function peg$parsefloat_text() {
    let s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = input.charAt(peg$currPos);
    if (peg$r1.test(s1)) {
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e6); }
    }
    if (s1 === peg$FAILED) {
      s1 = null;
    }
    s2 = peg$parseFLOAT_DEC_INT();
    if (s2 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 46) {
        s3 = peg$c3;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e4); }
      }
      if (s3 !== peg$FAILED) {
        s4 = peg$currPos;
        s5 = peg$parseDEC_DIGIT_SEQ();
        if (s5 !== peg$FAILED) {
          s4 = input.substring(s4, peg$currPos);
        } else {
          s4 = s5;
        }
        if (s4 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f37(s1, s2, s4);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parsefloat_or_int_text() {
    let s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = input.charAt(peg$currPos);
    if (peg$r1.test(s1)) {
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e6); }
    }
    if (s1 === peg$FAILED) {
      s1 = null;
    }
    s2 = peg$parseFLOAT_DEC_INT();
    if (s2 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 46) {
        s3 = peg$c3;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e4); }
      }
      if (s3 !== peg$FAILED) {
        s4 = peg$currPos;
        s5 = peg$parseDEC_DIGIT_SEQ();
        if (s5 !== peg$FAILED) {
          s4 = input.substring(s4, peg$currPos);
        } else {
          s4 = s5;
        }
        if (s4 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f38(s1, s2, s4);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = input.charAt(peg$currPos);
      if (peg$r1.test(s1)) {
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e6); }
      }
      if (s1 === peg$FAILED) {
        s1 = null;
      }
      s2 = peg$parseFLOAT_DEC_INT();
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f39(s1, s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseFLOAT_DEC_INT() {
    let s0, s1;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 48) {
      s1 = peg$c15;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e23); }
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f40();
    }
    s0 = s1;
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parseDEC_INT_NOZERO_SEQ();
      if (s1 !== peg$FAILED) {
        s0 = input.substring(s0, peg$currPos);
      } else {
        s0 = s1;
      }
    }

    return s0;
  }

  function peg$parsefloat_exp_text() {
    let s0, s1, s2, s3;

    s0 = peg$currPos;
    s1 = input.charAt(peg$currPos);
    if (peg$r1.test(s1)) {
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e6); }
    }
    if (s1 === peg$FAILED) {
      s1 = null;
    }
    s2 = peg$currPos;
    s3 = peg$parseDEC_DIGIT_SEQ();
    if (s3 !== peg$FAILED) {
      s2 = input.substring(s2, peg$currPos);
    } else {
      s2 = s3;
    }
    if (s2 !== peg$FAILED) {
      peg$savedPos = s0;
      s0 = peg$f41(s1, s2);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseinteger() {
    let s0, s1, s2, s3;

    s0 = peg$currPos;
    if (input.substr(peg$currPos, 2) === peg$c16) {
      s1 = peg$c16;
      peg$currPos += 2;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e24); }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      s3 = peg$parseHEX_DIGIT_SEQ();
      if (s3 !== peg$FAILED) {
        s2 = input.substring(s2, peg$currPos);
      } else {
        s2 = s3;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f42(s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.substr(peg$currPos, 2) === peg$c17) {
        s1 = peg$c17;
        peg$currPos += 2;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e25); }
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$currPos;
        s3 = peg$parseOCT_DIGIT_SEQ();
        if (s3 !== peg$FAILED) {
          s2 = input.substring(s2, peg$currPos);
        } else {
          s2 = s3;
        }
        if (s2 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f43(s2);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
      if (s0 === peg$FAILED) {
        s0 = peg$currPos;
        if (input.substr(peg$currPos, 2) === peg$c18) {
          s1 = peg$c18;
          peg$currPos += 2;
        } else {
          s1 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e26); }
        }
        if (s1 !== peg$FAILED) {
          s2 = peg$currPos;
          s3 = peg$parseBIN_DIGIT_SEQ();
          if (s3 !== peg$FAILED) {
            s2 = input.substring(s2, peg$currPos);
          } else {
            s2 = s3;
          }
          if (s2 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f44(s2);
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
        if (s0 === peg$FAILED) {
          s0 = peg$currPos;
          s1 = peg$parsedec_integer_text();
          if (s1 !== peg$FAILED) {
            peg$savedPos = s0;
            s1 = peg$f45(s1);
          }
          s0 = s1;
        }
      }
    }

    return s0;
  }

  function peg$parsedec_integer_text() {
    let s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = input.charAt(peg$currPos);
    if (peg$r1.test(s1)) {
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e6); }
    }
    if (s1 === peg$FAILED) {
      s1 = null;
    }
    if (input.charCodeAt(peg$currPos) === 48) {
      s2 = peg$c15;
      peg$currPos++;
    } else {
      s2 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e23); }
    }
    if (s2 !== peg$FAILED) {
      s3 = peg$currPos;
      peg$silentFails++;
      s4 = input.charAt(peg$currPos);
      if (peg$r7.test(s4)) {
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e27); }
      }
      peg$silentFails--;
      if (s4 === peg$FAILED) {
        s3 = undefined;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s4 = peg$currPos;
        peg$silentFails++;
        if (input.charCodeAt(peg$currPos) === 46) {
          s5 = peg$c3;
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e4); }
        }
        peg$silentFails--;
        if (s5 === peg$FAILED) {
          s4 = undefined;
        } else {
          peg$currPos = s4;
          s4 = peg$FAILED;
        }
        if (s4 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f46(s1);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = input.charAt(peg$currPos);
      if (peg$r1.test(s1)) {
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e6); }
      }
      if (s1 === peg$FAILED) {
        s1 = null;
      }
      s2 = peg$currPos;
      s3 = peg$parseDEC_INT_NOZERO_SEQ();
      if (s3 !== peg$FAILED) {
        s2 = input.substring(s2, peg$currPos);
      } else {
        s2 = s3;
      }
      if (s2 !== peg$FAILED) {
        s3 = peg$currPos;
        peg$silentFails++;
        if (input.charCodeAt(peg$currPos) === 46) {
          s4 = peg$c3;
          peg$currPos++;
        } else {
          s4 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e4); }
        }
        peg$silentFails--;
        if (s4 === peg$FAILED) {
          s3 = undefined;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
        if (s3 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f47(s1, s2);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseDEC_INT_NOZERO_SEQ() {
    let s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = input.charAt(peg$currPos);
    if (peg$r8.test(s1)) {
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e28); }
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$currPos;
      s4 = input.charAt(peg$currPos);
      if (peg$r9.test(s4)) {
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e29); }
      }
      if (s4 === peg$FAILED) {
        s4 = null;
      }
      s5 = input.charAt(peg$currPos);
      if (peg$r10.test(s5)) {
        peg$currPos++;
      } else {
        s5 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e30); }
      }
      if (s5 !== peg$FAILED) {
        s4 = [s4, s5];
        s3 = s4;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$currPos;
        s4 = input.charAt(peg$currPos);
        if (peg$r9.test(s4)) {
          peg$currPos++;
        } else {
          s4 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e29); }
        }
        if (s4 === peg$FAILED) {
          s4 = null;
        }
        s5 = input.charAt(peg$currPos);
        if (peg$r10.test(s5)) {
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e30); }
        }
        if (s5 !== peg$FAILED) {
          s4 = [s4, s5];
          s3 = s4;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      }
      s1 = [s1, s2];
      s0 = s1;
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseDEC_DIGIT_SEQ() {
    let s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = input.charAt(peg$currPos);
    if (peg$r10.test(s1)) {
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e30); }
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$currPos;
      s4 = input.charAt(peg$currPos);
      if (peg$r9.test(s4)) {
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e29); }
      }
      if (s4 === peg$FAILED) {
        s4 = null;
      }
      s5 = input.charAt(peg$currPos);
      if (peg$r10.test(s5)) {
        peg$currPos++;
      } else {
        s5 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e30); }
      }
      if (s5 !== peg$FAILED) {
        s4 = [s4, s5];
        s3 = s4;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$currPos;
        s4 = input.charAt(peg$currPos);
        if (peg$r9.test(s4)) {
          peg$currPos++;
        } else {
          s4 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e29); }
        }
        if (s4 === peg$FAILED) {
          s4 = null;
        }
        s5 = input.charAt(peg$currPos);
        if (peg$r10.test(s5)) {
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e30); }
        }
        if (s5 !== peg$FAILED) {
          s4 = [s4, s5];
          s3 = s4;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      }
      s1 = [s1, s2];
      s0 = s1;
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseHEX_DIGIT_SEQ() {
    let s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = input.charAt(peg$currPos);
    if (peg$r11.test(s1)) {
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e31); }
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$currPos;
      s4 = input.charAt(peg$currPos);
      if (peg$r9.test(s4)) {
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e29); }
      }
      if (s4 === peg$FAILED) {
        s4 = null;
      }
      s5 = input.charAt(peg$currPos);
      if (peg$r11.test(s5)) {
        peg$currPos++;
      } else {
        s5 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e31); }
      }
      if (s5 !== peg$FAILED) {
        s4 = [s4, s5];
        s3 = s4;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$currPos;
        s4 = input.charAt(peg$currPos);
        if (peg$r9.test(s4)) {
          peg$currPos++;
        } else {
          s4 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e29); }
        }
        if (s4 === peg$FAILED) {
          s4 = null;
        }
        s5 = input.charAt(peg$currPos);
        if (peg$r11.test(s5)) {
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e31); }
        }
        if (s5 !== peg$FAILED) {
          s4 = [s4, s5];
          s3 = s4;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      }
      s1 = [s1, s2];
      s0 = s1;
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseOCT_DIGIT_SEQ() {
    let s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = input.charAt(peg$currPos);
    if (peg$r12.test(s1)) {
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e32); }
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$currPos;
      s4 = input.charAt(peg$currPos);
      if (peg$r9.test(s4)) {
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e29); }
      }
      if (s4 === peg$FAILED) {
        s4 = null;
      }
      s5 = input.charAt(peg$currPos);
      if (peg$r12.test(s5)) {
        peg$currPos++;
      } else {
        s5 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e32); }
      }
      if (s5 !== peg$FAILED) {
        s4 = [s4, s5];
        s3 = s4;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$currPos;
        s4 = input.charAt(peg$currPos);
        if (peg$r9.test(s4)) {
          peg$currPos++;
        } else {
          s4 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e29); }
        }
        if (s4 === peg$FAILED) {
          s4 = null;
        }
        s5 = input.charAt(peg$currPos);
        if (peg$r12.test(s5)) {
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e32); }
        }
        if (s5 !== peg$FAILED) {
          s4 = [s4, s5];
          s3 = s4;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      }
      s1 = [s1, s2];
      s0 = s1;
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseBIN_DIGIT_SEQ() {
    let s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = input.charAt(peg$currPos);
    if (peg$r13.test(s1)) {
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e33); }
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$currPos;
      s4 = input.charAt(peg$currPos);
      if (peg$r9.test(s4)) {
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e29); }
      }
      if (s4 === peg$FAILED) {
        s4 = null;
      }
      s5 = input.charAt(peg$currPos);
      if (peg$r13.test(s5)) {
        peg$currPos++;
      } else {
        s5 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e33); }
      }
      if (s5 !== peg$FAILED) {
        s4 = [s4, s5];
        s3 = s4;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$currPos;
        s4 = input.charAt(peg$currPos);
        if (peg$r9.test(s4)) {
          peg$currPos++;
        } else {
          s4 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e29); }
        }
        if (s4 === peg$FAILED) {
          s4 = null;
        }
        s5 = input.charAt(peg$currPos);
        if (peg$r13.test(s5)) {
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e33); }
        }
        if (s5 !== peg$FAILED) {
          s4 = [s4, s5];
          s3 = s4;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      }
      s1 = [s1, s2];
      s0 = s1;
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseboolean() {
    let s0, s1;

    s0 = peg$currPos;
    if (input.substr(peg$currPos, 4) === peg$c19) {
      s1 = peg$c19;
      peg$currPos += 4;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e34); }
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f48();
    }
    s0 = s1;
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.substr(peg$currPos, 5) === peg$c20) {
        s1 = peg$c20;
        peg$currPos += 5;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e35); }
      }
      if (s1 !== peg$FAILED) {
        peg$savedPos = s0;
        s1 = peg$f49();
      }
      s0 = s1;
    }

    return s0;
  }

  function peg$parsearray() {
    let s0, s1, s2, s3, s4, s5, s6, s7, s8, s9;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 91) {
      s1 = peg$c1;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e2); }
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$parsearray_sep();
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$parsearray_sep();
      }
      if (input.charCodeAt(peg$currPos) === 93) {
        s3 = peg$c2;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e3); }
      }
      if (s3 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f50();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 91) {
        s1 = peg$c1;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e2); }
      }
      if (s1 !== peg$FAILED) {
        s2 = [];
        s3 = peg$parsearray_sep();
        while (s3 !== peg$FAILED) {
          s2.push(s3);
          s3 = peg$parsearray_sep();
        }
        s3 = peg$parsevalue();
        if (s3 !== peg$FAILED) {
          s4 = [];
          s5 = peg$currPos;
          s6 = [];
          s7 = peg$parsearray_sep();
          while (s7 !== peg$FAILED) {
            s6.push(s7);
            s7 = peg$parsearray_sep();
          }
          if (input.charCodeAt(peg$currPos) === 44) {
            s7 = peg$c21;
            peg$currPos++;
          } else {
            s7 = peg$FAILED;
            if (peg$silentFails === 0) { peg$fail(peg$e36); }
          }
          if (s7 !== peg$FAILED) {
            s8 = [];
            s9 = peg$parsearray_sep();
            while (s9 !== peg$FAILED) {
              s8.push(s9);
              s9 = peg$parsearray_sep();
            }
            s9 = peg$parsevalue();
            if (s9 !== peg$FAILED) {
              peg$savedPos = s5;
              s5 = peg$f51(s3, s9);
            } else {
              peg$currPos = s5;
              s5 = peg$FAILED;
            }
          } else {
            peg$currPos = s5;
            s5 = peg$FAILED;
          }
          while (s5 !== peg$FAILED) {
            s4.push(s5);
            s5 = peg$currPos;
            s6 = [];
            s7 = peg$parsearray_sep();
            while (s7 !== peg$FAILED) {
              s6.push(s7);
              s7 = peg$parsearray_sep();
            }
            if (input.charCodeAt(peg$currPos) === 44) {
              s7 = peg$c21;
              peg$currPos++;
            } else {
              s7 = peg$FAILED;
              if (peg$silentFails === 0) { peg$fail(peg$e36); }
            }
            if (s7 !== peg$FAILED) {
              s8 = [];
              s9 = peg$parsearray_sep();
              while (s9 !== peg$FAILED) {
                s8.push(s9);
                s9 = peg$parsearray_sep();
              }
              s9 = peg$parsevalue();
              if (s9 !== peg$FAILED) {
                peg$savedPos = s5;
                s5 = peg$f51(s3, s9);
              } else {
                peg$currPos = s5;
                s5 = peg$FAILED;
              }
            } else {
              peg$currPos = s5;
              s5 = peg$FAILED;
            }
          }
          s5 = [];
          s6 = peg$parsearray_sep();
          while (s6 !== peg$FAILED) {
            s5.push(s6);
            s6 = peg$parsearray_sep();
          }
          if (input.charCodeAt(peg$currPos) === 44) {
            s6 = peg$c21;
            peg$currPos++;
          } else {
            s6 = peg$FAILED;
            if (peg$silentFails === 0) { peg$fail(peg$e36); }
          }
          if (s6 === peg$FAILED) {
            s6 = null;
          }
          s7 = [];
          s8 = peg$parsearray_sep();
          while (s8 !== peg$FAILED) {
            s7.push(s8);
            s8 = peg$parsearray_sep();
          }
          if (input.charCodeAt(peg$currPos) === 93) {
            s8 = peg$c2;
            peg$currPos++;
          } else {
            s8 = peg$FAILED;
            if (peg$silentFails === 0) { peg$fail(peg$e3); }
          }
          if (s8 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f52(s3, s4);
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parsearray_sep() {
    let s0;

    s0 = peg$parseS();
    if (s0 === peg$FAILED) {
      s0 = peg$parseNL();
      if (s0 === peg$FAILED) {
        s0 = peg$parsecomment();
      }
    }

    return s0;
  }

  function peg$parseinline_table() {
    let s0, s1, s2, s3, s4, s5, s6, s7, s8, s9;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 123) {
      s1 = peg$c22;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e37); }
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$parseinline_sep();
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$parseinline_sep();
      }
      if (input.charCodeAt(peg$currPos) === 125) {
        s3 = peg$c23;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e38); }
      }
      if (s3 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f53();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 123) {
        s1 = peg$c22;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e37); }
      }
      if (s1 !== peg$FAILED) {
        s2 = [];
        s3 = peg$parseinline_sep();
        while (s3 !== peg$FAILED) {
          s2.push(s3);
          s3 = peg$parseinline_sep();
        }
        s3 = peg$parseinline_table_entry();
        if (s3 !== peg$FAILED) {
          s4 = [];
          s5 = peg$currPos;
          s6 = [];
          s7 = peg$parseinline_sep();
          while (s7 !== peg$FAILED) {
            s6.push(s7);
            s7 = peg$parseinline_sep();
          }
          if (input.charCodeAt(peg$currPos) === 44) {
            s7 = peg$c21;
            peg$currPos++;
          } else {
            s7 = peg$FAILED;
            if (peg$silentFails === 0) { peg$fail(peg$e36); }
          }
          if (s7 !== peg$FAILED) {
            s8 = [];
            s9 = peg$parseinline_sep();
            while (s9 !== peg$FAILED) {
              s8.push(s9);
              s9 = peg$parseinline_sep();
            }
            s9 = peg$parseinline_table_entry();
            if (s9 !== peg$FAILED) {
              peg$savedPos = s5;
              s5 = peg$f54(s3, s9);
            } else {
              peg$currPos = s5;
              s5 = peg$FAILED;
            }
          } else {
            peg$currPos = s5;
            s5 = peg$FAILED;
          }
          while (s5 !== peg$FAILED) {
            s4.push(s5);
            s5 = peg$currPos;
            s6 = [];
            s7 = peg$parseinline_sep();
            while (s7 !== peg$FAILED) {
              s6.push(s7);
              s7 = peg$parseinline_sep();
            }
            if (input.charCodeAt(peg$currPos) === 44) {
              s7 = peg$c21;
              peg$currPos++;
            } else {
              s7 = peg$FAILED;
              if (peg$silentFails === 0) { peg$fail(peg$e36); }
            }
            if (s7 !== peg$FAILED) {
              s8 = [];
              s9 = peg$parseinline_sep();
              while (s9 !== peg$FAILED) {
                s8.push(s9);
                s9 = peg$parseinline_sep();
              }
              s9 = peg$parseinline_table_entry();
              if (s9 !== peg$FAILED) {
                peg$savedPos = s5;
                s5 = peg$f54(s3, s9);
              } else {
                peg$currPos = s5;
                s5 = peg$FAILED;
              }
            } else {
              peg$currPos = s5;
              s5 = peg$FAILED;
            }
          }
          s5 = [];
          s6 = peg$parseinline_sep();
          while (s6 !== peg$FAILED) {
            s5.push(s6);
            s6 = peg$parseinline_sep();
          }
          if (input.charCodeAt(peg$currPos) === 44) {
            s6 = peg$c21;
            peg$currPos++;
          } else {
            s6 = peg$FAILED;
            if (peg$silentFails === 0) { peg$fail(peg$e36); }
          }
          if (s6 === peg$FAILED) {
            s6 = null;
          }
          s7 = [];
          s8 = peg$parseinline_sep();
          while (s8 !== peg$FAILED) {
            s7.push(s8);
            s8 = peg$parseinline_sep();
          }
          if (input.charCodeAt(peg$currPos) === 125) {
            s8 = peg$c23;
            peg$currPos++;
          } else {
            s8 = peg$FAILED;
            if (peg$silentFails === 0) { peg$fail(peg$e38); }
          }
          if (s8 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f55(s3, s4);
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseinline_table_entry() {
    let s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = peg$parseinline_key();
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$parseS();
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$parseS();
      }
      if (input.charCodeAt(peg$currPos) === 61) {
        s3 = peg$c4;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e5); }
      }
      if (s3 !== peg$FAILED) {
        s4 = [];
        s5 = peg$parseS();
        while (s5 !== peg$FAILED) {
          s4.push(s5);
          s5 = peg$parseS();
        }
        s5 = peg$parsevalue();
        if (s5 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f56(s1, s5);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseinline_sep() {
    let s0;

    s0 = peg$parseS();
    if (s0 === peg$FAILED) {
      s0 = peg$parseNL();
      if (s0 === peg$FAILED) {
        s0 = peg$parsecomment();
      }
    }

    return s0;
  }

  function peg$parseinline_key() {
    let s0, s1, s2, s3;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$parseinline_dot_key_part();
    if (s2 !== peg$FAILED) {
      while (s2 !== peg$FAILED) {
        s1.push(s2);
        s2 = peg$parseinline_dot_key_part();
      }
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$parseS();
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$parseS();
      }
      s3 = peg$parsesimple_key();
      if (s3 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f57(s1, s3);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parsesimple_key();
      if (s1 !== peg$FAILED) {
        peg$savedPos = s0;
        s1 = peg$f58(s1);
      }
      s0 = s1;
    }

    return s0;
  }

  function peg$parseinline_dot_key_part() {
    let s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$parseS();
    while (s2 !== peg$FAILED) {
      s1.push(s2);
      s2 = peg$parseS();
    }
    s2 = peg$parsesimple_key();
    if (s2 !== peg$FAILED) {
      s3 = [];
      s4 = peg$parseS();
      while (s4 !== peg$FAILED) {
        s3.push(s4);
        s4 = peg$parseS();
      }
      if (input.charCodeAt(peg$currPos) === 46) {
        s4 = peg$c3;
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e4); }
      }
      if (s4 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f59(s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parsesimple_key() {
    let s0;

    s0 = peg$parsekey();
    if (s0 === peg$FAILED) {
      s0 = peg$parsequoted_key();
    }

    return s0;
  }

  function peg$parsesecfragment() {
    let s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 46) {
      s2 = peg$c3;
      peg$currPos++;
    } else {
      s2 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e4); }
    }
    if (s2 !== peg$FAILED) {
      s3 = [];
      s4 = peg$parseDIGIT();
      if (s4 !== peg$FAILED) {
        while (s4 !== peg$FAILED) {
          s3.push(s4);
          s4 = peg$parseDIGIT();
        }
      } else {
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s2 = [s2, s3];
        s1 = s2;
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s0 = input.substring(s0, peg$currPos);
    } else {
      s0 = s1;
    }

    return s0;
  }

  function peg$parsedate_part() {
    let s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$parseDIGIT();
    if (s2 !== peg$FAILED) {
      s3 = peg$parseDIGIT();
      if (s3 !== peg$FAILED) {
        s4 = peg$parseDIGIT();
        if (s4 !== peg$FAILED) {
          s5 = peg$parseDIGIT();
          if (s5 !== peg$FAILED) {
            if (input.charCodeAt(peg$currPos) === 45) {
              s6 = peg$c24;
              peg$currPos++;
            } else {
              s6 = peg$FAILED;
              if (peg$silentFails === 0) { peg$fail(peg$e39); }
            }
            if (s6 !== peg$FAILED) {
              s7 = peg$parseDIGIT();
              if (s7 !== peg$FAILED) {
                s8 = peg$parseDIGIT();
                if (s8 !== peg$FAILED) {
                  if (input.charCodeAt(peg$currPos) === 45) {
                    s9 = peg$c24;
                    peg$currPos++;
                  } else {
                    s9 = peg$FAILED;
                    if (peg$silentFails === 0) { peg$fail(peg$e39); }
                  }
                  if (s9 !== peg$FAILED) {
                    s10 = peg$parseDIGIT();
                    if (s10 !== peg$FAILED) {
                      s11 = peg$parseDIGIT();
                      if (s11 !== peg$FAILED) {
                        s2 = [s2, s3, s4, s5, s6, s7, s8, s9, s10, s11];
                        s1 = s2;
                      } else {
                        peg$currPos = s1;
                        s1 = peg$FAILED;
                      }
                    } else {
                      peg$currPos = s1;
                      s1 = peg$FAILED;
                    }
                  } else {
                    peg$currPos = s1;
                    s1 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s1;
                  s1 = peg$FAILED;
                }
              } else {
                peg$currPos = s1;
                s1 = peg$FAILED;
              }
            } else {
              peg$currPos = s1;
              s1 = peg$FAILED;
            }
          } else {
            peg$currPos = s1;
            s1 = peg$FAILED;
          }
        } else {
          peg$currPos = s1;
          s1 = peg$FAILED;
        }
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s0 = input.substring(s0, peg$currPos);
    } else {
      s0 = s1;
    }

    return s0;
  }

  function peg$parsetime_part() {
    let s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$currPos;
    s3 = peg$parseDIGIT();
    if (s3 !== peg$FAILED) {
      s4 = peg$parseDIGIT();
      if (s4 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 58) {
          s5 = peg$c25;
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e40); }
        }
        if (s5 !== peg$FAILED) {
          s6 = peg$parseDIGIT();
          if (s6 !== peg$FAILED) {
            s7 = peg$parseDIGIT();
            if (s7 !== peg$FAILED) {
              if (input.charCodeAt(peg$currPos) === 58) {
                s8 = peg$c25;
                peg$currPos++;
              } else {
                s8 = peg$FAILED;
                if (peg$silentFails === 0) { peg$fail(peg$e40); }
              }
              if (s8 !== peg$FAILED) {
                s9 = peg$parseDIGIT();
                if (s9 !== peg$FAILED) {
                  s10 = peg$parseDIGIT();
                  if (s10 !== peg$FAILED) {
                    s3 = [s3, s4, s5, s6, s7, s8, s9, s10];
                    s2 = s3;
                  } else {
                    peg$currPos = s2;
                    s2 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s2;
                  s2 = peg$FAILED;
                }
              } else {
                peg$currPos = s2;
                s2 = peg$FAILED;
              }
            } else {
              peg$currPos = s2;
              s2 = peg$FAILED;
            }
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
    } else {
      peg$currPos = s2;
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      s1 = input.substring(s1, peg$currPos);
    } else {
      s1 = s2;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parsesecfragment();
      if (s2 === peg$FAILED) {
        s2 = null;
      }
      peg$savedPos = s0;
      s0 = peg$f60(s1, s2);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$currPos;
      s2 = peg$currPos;
      s3 = peg$parseDIGIT();
      if (s3 !== peg$FAILED) {
        s4 = peg$parseDIGIT();
        if (s4 !== peg$FAILED) {
          if (input.charCodeAt(peg$currPos) === 58) {
            s5 = peg$c25;
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
            if (peg$silentFails === 0) { peg$fail(peg$e40); }
          }
          if (s5 !== peg$FAILED) {
            s6 = peg$parseDIGIT();
            if (s6 !== peg$FAILED) {
              s7 = peg$parseDIGIT();
              if (s7 !== peg$FAILED) {
                s3 = [s3, s4, s5, s6, s7];
                s2 = s3;
              } else {
                peg$currPos = s2;
                s2 = peg$FAILED;
              }
            } else {
              peg$currPos = s2;
              s2 = peg$FAILED;
            }
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        s1 = input.substring(s1, peg$currPos);
      } else {
        s1 = s2;
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$currPos;
        peg$silentFails++;
        if (input.charCodeAt(peg$currPos) === 58) {
          s3 = peg$c25;
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e40); }
        }
        peg$silentFails--;
        if (s3 === peg$FAILED) {
          s2 = undefined;
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
        if (s2 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f61(s1);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseoffset() {
    let s0, s1, s2, s3, s4, s5, s6, s7;

    s0 = peg$currPos;
    s1 = input.charAt(peg$currPos);
    if (s1.toLowerCase() === peg$c26) {
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e41); }
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f62();
    }
    s0 = s1;
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$currPos;
      s2 = input.charAt(peg$currPos);
      if (peg$r1.test(s2)) {
        peg$currPos++;
      } else {
        s2 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e6); }
      }
      if (s2 !== peg$FAILED) {
        s3 = peg$parseDIGIT();
        if (s3 !== peg$FAILED) {
          s4 = peg$parseDIGIT();
          if (s4 !== peg$FAILED) {
            if (input.charCodeAt(peg$currPos) === 58) {
              s5 = peg$c25;
              peg$currPos++;
            } else {
              s5 = peg$FAILED;
              if (peg$silentFails === 0) { peg$fail(peg$e40); }
            }
            if (s5 !== peg$FAILED) {
              s6 = peg$parseDIGIT();
              if (s6 !== peg$FAILED) {
                s7 = peg$parseDIGIT();
                if (s7 !== peg$FAILED) {
                  s2 = [s2, s3, s4, s5, s6, s7];
                  s1 = s2;
                } else {
                  peg$currPos = s1;
                  s1 = peg$FAILED;
                }
              } else {
                peg$currPos = s1;
                s1 = peg$FAILED;
              }
            } else {
              peg$currPos = s1;
              s1 = peg$FAILED;
            }
          } else {
            peg$currPos = s1;
            s1 = peg$FAILED;
          }
        } else {
          peg$currPos = s1;
          s1 = peg$FAILED;
        }
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
      if (s1 !== peg$FAILED) {
        s0 = input.substring(s0, peg$currPos);
      } else {
        s0 = s1;
      }
    }

    return s0;
  }

  function peg$parsedatetime() {
    let s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = peg$parsedate_part();
    if (s1 !== peg$FAILED) {
      s2 = peg$parsedatetime_delim();
      if (s2 !== peg$FAILED) {
        s3 = peg$parsetime_part();
        if (s3 !== peg$FAILED) {
          s4 = peg$parseoffset();
          if (s4 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f63(s1, s3, s4);
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parsedate_part();
      if (s1 !== peg$FAILED) {
        s2 = peg$parsedatetime_delim();
        if (s2 !== peg$FAILED) {
          s3 = peg$parsetime_part();
          if (s3 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f64(s1, s3);
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
      if (s0 === peg$FAILED) {
        s0 = peg$currPos;
        s1 = peg$parsedate_part();
        if (s1 !== peg$FAILED) {
          s2 = peg$currPos;
          peg$silentFails++;
          s3 = peg$parsedatetime_delim();
          peg$silentFails--;
          if (s3 === peg$FAILED) {
            s2 = undefined;
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
          if (s2 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f65(s1);
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
        if (s0 === peg$FAILED) {
          s0 = peg$currPos;
          s1 = peg$parsetime_part();
          if (s1 !== peg$FAILED) {
            peg$savedPos = s0;
            s1 = peg$f66(s1);
          }
          s0 = s1;
        }
      }
    }

    return s0;
  }

  function peg$parsedatetime_delim() {
    let s0, s1, s2, s3;

    s0 = input.charAt(peg$currPos);
    if (s0.toLowerCase() === peg$c27) {
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e42); }
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 32) {
        s1 = peg$c28;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e43); }
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$currPos;
        peg$silentFails++;
        s3 = peg$parseDIGIT();
        peg$silentFails--;
        if (s3 !== peg$FAILED) {
          peg$currPos = s2;
          s2 = undefined;
        } else {
          s2 = peg$FAILED;
        }
        if (s2 !== peg$FAILED) {
          s1 = [s1, s2];
          s0 = s1;
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseS() {
    let s0;

    s0 = input.charAt(peg$currPos);
    if (peg$r14.test(s0)) {
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e44); }
    }

    return s0;
  }

  function peg$parseNL() {
    let s0, s1, s2;

    if (input.charCodeAt(peg$currPos) === 10) {
      s0 = peg$c29;
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e45); }
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 13) {
        s1 = peg$c30;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e46); }
      }
      if (s1 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 10) {
          s2 = peg$c29;
          peg$currPos++;
        } else {
          s2 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e45); }
        }
        if (s2 !== peg$FAILED) {
          s1 = [s1, s2];
          s0 = s1;
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseNLS() {
    let s0;

    s0 = peg$parseNL();
    if (s0 === peg$FAILED) {
      s0 = peg$parseS();
    }

    return s0;
  }

  function peg$parseEOF() {
    let s0, s1;

    s0 = peg$currPos;
    peg$silentFails++;
    if (input.length > peg$currPos) {
      s1 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e14); }
    }
    peg$silentFails--;
    if (s1 === peg$FAILED) {
      s0 = undefined;
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseBOM() {
    let s0;

    if (input.charCodeAt(peg$currPos) === 65279) {
      s0 = peg$c31;
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e47); }
    }

    return s0;
  }

  function peg$parseDIGIT() {
    let s0;

    s0 = input.charAt(peg$currPos);
    if (peg$r10.test(s0)) {
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e30); }
    }

    return s0;
  }

  function peg$parseHEX() {
    let s0;

    s0 = input.charAt(peg$currPos);
    if (peg$r11.test(s0)) {
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e31); }
    }

    return s0;
  }

  function peg$parseASCII_BASIC() {
    let s0;

    s0 = input.charAt(peg$currPos);
    if (peg$r15.test(s0)) {
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e48); }
    }

    return s0;
  }

  function peg$parseESCAPED() {
    let s0, s1, s2;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 92) {
      s1 = peg$c11;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e13); }
    }
    if (s1 !== peg$FAILED) {
      s2 = input.charAt(peg$currPos);
      if (peg$r16.test(s2)) {
        peg$currPos++;
      } else {
        s2 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e49); }
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f67(s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$parseESCAPED_UNICODE();
    }

    return s0;
  }

  function peg$parseESCAPED_UNICODE() {
    let s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11;

    s0 = peg$currPos;
    if (input.substr(peg$currPos, 2) === peg$c32) {
      s1 = peg$c32;
      peg$currPos += 2;
    } else {
      s1 = peg$FAILED;
      if (peg$silentFails === 0) { peg$fail(peg$e50); }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      s3 = peg$currPos;
      s4 = peg$parseHEX();
      if (s4 !== peg$FAILED) {
        s5 = peg$parseHEX();
        if (s5 !== peg$FAILED) {
          s6 = peg$parseHEX();
          if (s6 !== peg$FAILED) {
            s7 = peg$parseHEX();
            if (s7 !== peg$FAILED) {
              s8 = peg$parseHEX();
              if (s8 !== peg$FAILED) {
                s9 = peg$parseHEX();
                if (s9 !== peg$FAILED) {
                  s10 = peg$parseHEX();
                  if (s10 !== peg$FAILED) {
                    s11 = peg$parseHEX();
                    if (s11 !== peg$FAILED) {
                      s4 = [s4, s5, s6, s7, s8, s9, s10, s11];
                      s3 = s4;
                    } else {
                      peg$currPos = s3;
                      s3 = peg$FAILED;
                    }
                  } else {
                    peg$currPos = s3;
                    s3 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s3;
                  s3 = peg$FAILED;
                }
              } else {
                peg$currPos = s3;
                s3 = peg$FAILED;
              }
            } else {
              peg$currPos = s3;
              s3 = peg$FAILED;
            }
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s2 = input.substring(s2, peg$currPos);
      } else {
        s2 = s3;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f68(s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.substr(peg$currPos, 2) === peg$c33) {
        s1 = peg$c33;
        peg$currPos += 2;
      } else {
        s1 = peg$FAILED;
        if (peg$silentFails === 0) { peg$fail(peg$e51); }
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$currPos;
        s3 = peg$currPos;
        s4 = peg$parseHEX();
        if (s4 !== peg$FAILED) {
          s5 = peg$parseHEX();
          if (s5 !== peg$FAILED) {
            s6 = peg$parseHEX();
            if (s6 !== peg$FAILED) {
              s7 = peg$parseHEX();
              if (s7 !== peg$FAILED) {
                s4 = [s4, s5, s6, s7];
                s3 = s4;
              } else {
                peg$currPos = s3;
                s3 = peg$FAILED;
              }
            } else {
              peg$currPos = s3;
              s3 = peg$FAILED;
            }
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
        if (s3 !== peg$FAILED) {
          s2 = input.substring(s2, peg$currPos);
        } else {
          s2 = s3;
        }
        if (s2 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f69(s2);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
      if (s0 === peg$FAILED) {
        s0 = peg$currPos;
        if (input.substr(peg$currPos, 2) === peg$c34) {
          s1 = peg$c34;
          peg$currPos += 2;
        } else {
          s1 = peg$FAILED;
          if (peg$silentFails === 0) { peg$fail(peg$e52); }
        }
        if (s1 !== peg$FAILED) {
          s2 = peg$currPos;
          s3 = peg$currPos;
          s4 = peg$parseHEX();
          if (s4 !== peg$FAILED) {
            s5 = peg$parseHEX();
            if (s5 !== peg$FAILED) {
              s4 = [s4, s5];
              s3 = s4;
            } else {
              peg$currPos = s3;
              s3 = peg$FAILED;
            }
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
          if (s3 !== peg$FAILED) {
            s2 = input.substring(s2, peg$currPos);
          } else {
            s2 = s3;
          }
          if (s2 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f70(s2);
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      }
    }

    return s0;
  }


  var nodes = [];
  var inputText = input;

  // Bound on how deeply arrays / inline tables may nest. The generated parser
  // is recursive-descent, so nesting depth maps directly onto call-stack depth;
  // without a limit, deeply nested input overflows the stack with an uncatchable
  // RangeError instead of a normal parse error (GHSA-82x6-q7mm-w9cf).
  var depth = 0;
  var MAX_DEPTH = (options && options.maxDepth != null) ? options.maxDepth : 500;

  function resolveLineCol(off) {
    var line = 1, col = 1;
    for (var i = 0; i < off; i++) {
      if (inputText.charCodeAt(i) === 10) { line++; col = 1; }
      else { col++; }
    }
    return { line: line, column: col };
  }

  function genError(err, off) {
    var pos = resolveLineCol(off);
    var ex = new Error(err);
    ex.line = pos.line;
    ex.column = pos.column;
    throw ex;
  }

  function addNode(node) {
    nodes.push(node);
  }

  function node(type, value, off, key) {
    var obj = { type: type, value: value, offset: off };
    if (key) obj.key = key;
    return obj;
  }

  function validateDate(dateStr, off) {
    var year = dateStr.charCodeAt(0) * 1000 + dateStr.charCodeAt(1) * 100 + dateStr.charCodeAt(2) * 10 + dateStr.charCodeAt(3) - 53328;
    var month = (dateStr.charCodeAt(5) - 48) * 10 + dateStr.charCodeAt(6) - 48;
    var day = (dateStr.charCodeAt(8) - 48) * 10 + dateStr.charCodeAt(9) - 48;
    if (month < 1 || month > 12) {
      genError("Invalid date: month " + month + " out of range.", off);
    }
    var maxDays = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    if ((year % 4 === 0 && year % 100 !== 0) || year % 400 === 0) {
      maxDays[1] = 29;
    }
    if (day < 1 || day > maxDays[month - 1]) {
      genError("Invalid date: day " + day + " out of range for month " + month + ".", off);
    }
  }

  function validateTime(timeStr, off) {
    var hour = (timeStr.charCodeAt(0) - 48) * 10 + timeStr.charCodeAt(1) - 48;
    var minute = (timeStr.charCodeAt(3) - 48) * 10 + timeStr.charCodeAt(4) - 48;
    var second = (timeStr.charCodeAt(6) - 48) * 10 + timeStr.charCodeAt(7) - 48;
    if (hour > 23) {
      genError("Invalid time: hour " + hour + " out of range.", off);
    }
    if (minute > 59) {
      genError("Invalid time: minute " + minute + " out of range.", off);
    }
    if (second > 59) {
      genError("Invalid time: second " + second + " out of range.", off);
    }
  }

  function validateOffset(offsetStr, off) {
    if (offsetStr === "Z" || offsetStr === "z") return;
    var hour = (offsetStr.charCodeAt(1) - 48) * 10 + offsetStr.charCodeAt(2) - 48;
    var minute = (offsetStr.charCodeAt(4) - 48) * 10 + offsetStr.charCodeAt(5) - 48;
    if (hour > 23) {
      genError("Invalid offset: hour " + hour + " out of range.", off);
    }
    if (minute > 59) {
      genError("Invalid offset: minute " + minute + " out of range.", off);
    }
  }

  function stripUnderscores(str) {
    return str.indexOf('_') === -1 ? str : str.replace(/_/g, '');
  }

  // Digits in the largest int64 magnitude for each base. BigInt conversion
  // is super-linear in digit count, so a literal that cannot fit is rejected
  // by length before converting (GHSA-9qmh-m7c6-f92p); the compiler still
  // performs the exact range check on what gets through.
  var MAX_INT64_DIGITS = { 2: 63, 8: 21, 10: 19, 16: 16 };
  var RADIX_PREFIX = { 2: '0b', 8: '0o', 10: '', 16: '0x' };

  function integerNode(radix, text, off) {
    var digits = stripUnderscores(text);
    var significant = digits.replace(/^[+-]?0*/, '');
    if (significant.length > MAX_INT64_DIGITS[radix]) {
      genError("Integer literal is outside the 64-bit signed integer range required by TOML.", off);
    }
    return node('Integer', BigInt(RADIX_PREFIX[radix] + digits), off);
  }

  function convertCodePoint(str) {
    var num = parseInt(str, 16);

    if (
      num !== num ||
      num < 0 ||
      num > 0x10FFFF ||
      (num > 0xD7FF && num < 0xE000)
    ) {
      genError("Invalid Unicode escape code: " + str, offset());
    } else {
      return String.fromCodePoint(num);
    }
  }

  peg$result = peg$startRuleFunction();

  const peg$success = (peg$result !== peg$FAILED && peg$currPos === input.length);
  function peg$throw() {
    if (peg$result !== peg$FAILED && peg$currPos < input.length) {
      peg$fail(peg$endExpectation());
    }

    throw peg$buildStructuredError(
      peg$maxFailExpected,
      peg$maxFailPos < input.length ? peg$getUnicode(peg$maxFailPos) : null,
      peg$maxFailPos < input.length
        ? peg$computeLocation(peg$maxFailPos, peg$maxFailPos + 1)
        : peg$computeLocation(peg$maxFailPos, peg$maxFailPos)
    );
  }
  if (options.peg$library) {
    return /** @type {any} */ ({
      peg$result,
      peg$currPos,
      peg$FAILED,
      peg$maxFailExpected,
      peg$maxFailPos,
      peg$success,
      peg$throw: peg$success ? undefined : peg$throw,
    });
  }
  if (peg$success) {
    return peg$result;
  } else {
    peg$throw();
  }
}

module.exports = {
  StartRules: ["start"],
  SyntaxError: peg$SyntaxError,
  parse: peg$parse,
};


/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  dz: () => (/* reexport */ input_error_InputError),
  mU: () => (/* reexport */ UndecidedError),
  ns: () => (/* binding */ library_analyze),
  z6: () => (/* binding */ library_check),
  z$: () => (/* binding */ library_createFbas),
  FW: () => (/* binding */ loadFbas),
  Xg: () => (/* binding */ library_readConfig)
});

;// CONCATENATED MODULE: ./src/fbas/node-set.ts
function setOf(size, nodes = []) {
    const set = new Uint8Array(size);
    for (const node of nodes)
        set[node] = 1;
    return set;
}
function membersOf(set) {
    const nodes = [];
    for (let node = 0; node < set.length; node++)
        if (set[node])
            nodes.push(node);
    return nodes;
}
function isEmpty(set) {
    return !set.includes(1);
}
function complement(set) {
    const result = new Uint8Array(set.length);
    for (let node = 0; node < set.length; node++)
        result[node] = set[node] ^ 1;
    return result;
}
function union(a, b) {
    const result = new Uint8Array(a.length);
    for (let node = 0; node < a.length; node++)
        result[node] = a[node] | b[node];
    return result;
}
function intersect(a, b) {
    const result = new Uint8Array(a.length);
    for (let node = 0; node < a.length; node++)
        result[node] = a[node] & b[node];
    return result;
}
function minus(a, b) {
    const result = new Uint8Array(a.length);
    for (let node = 0; node < a.length; node++)
        result[node] = a[node] & ~b[node];
    return result;
}
function isSubset(a, b) {
    for (let node = 0; node < a.length; node++)
        if (a[node] && !b[node])
            return false;
    return true;
}
function withNodes(set, nodes) {
    const result = set.slice();
    for (const node of nodes)
        result[node] = 1;
    return result;
}
function withoutNodes(set, nodes) {
    const result = set.slice();
    for (const node of nodes)
        result[node] = 0;
    return result;
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./src/support/collections.ts
/** The items by key, in the order in which the keys first occur. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        remember(groups, keyOf(item), () => []).push(item);
    return groups;
}
function remember(cache, key, compute) {
    let value = cache.get(key);
    if (value === undefined)
        cache.set(key, (value = compute()));
    return value;
}
function unique(items) {
    return [...new Set(items)];
}
function range(length) {
    return Array.from({ length }, (_, index) => index);
}
function ascending(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
function compareText(a, b) {
    return a < b ? -1 : Number(a > b);
}
/** As a reader would sort them: node-2 before node-10. A collator costs more to load than a check takes. */
function sortedBy(items, nameOf) {
    const padded = (name) => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(8, '0'));
    const keyed = items.map((item) => ({ item, key: padded(nameOf(item)) }));
    return keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)).map(({ item }) => item);
}

;// CONCATENATED MODULE: ./src/files/source.ts


function decode(path, bytes) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const encoding = detectEncoding(buffer);
    const text = encoding === 'utf16be' ? Buffer.from(buffer).swap16().toString('utf16le') : buffer.toString(encoding);
    const mark = markOf(encoding);
    const byteOrderMark = text.startsWith(mark);
    return { path, text: byteOrderMark ? text.slice(mark.length) : text, encoding, byteOrderMark };
}
function encode({ text, encoding, byteOrderMark }) {
    const whole = (byteOrderMark ? markOf(encoding) : '') + text;
    return encoding === 'utf16be' ? Buffer.from(whole, 'utf16le').swap16() : Buffer.from(whole, encoding);
}
// A UTF-8 mark can precede Latin-1 bytes in a file that two editors have saved.
function markOf(encoding) {
    return encoding === 'latin1' ? '\xef\xbb\xbf' : '\ufeff';
}
function detectEncoding(bytes) {
    if (bytes.length >= 2 && bytes.length % 2 === 0) {
        const [first, second] = bytes;
        // Without a mark, the zero half of the first ASCII character gives UTF-16 away.
        if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
            return 'utf16le';
        if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
            return 'utf16be';
    }
    return (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? 'utf8' : 'latin1';
}
const lineStartCache = new WeakMap();
/** Reads no further than it is asked to: most findings are near the top of a long file. */
function lineStartsUpTo(source, offset) {
    const starts = remember(lineStartCache, source, () => [0]);
    const lineEnd = /\r\n?|\n/g;
    lineEnd.lastIndex = starts.at(-1);
    while (starts.at(-1) <= Math.min(offset, source.text.length)) {
        // Infinity closes the list, so that the last line is not searched again.
        starts.push(lineEnd.test(source.text) ? lineEnd.lastIndex : Infinity);
    }
    return starts;
}
function positionAt(source, offset) {
    const starts = lineStartsUpTo(source, offset);
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (starts[middle] <= offset)
            low = middle;
        else
            high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
}

;// CONCATENATED MODULE: ./src/forms/form.ts
/** Where a span of this config is written: in its own file, or in one that a value came from. */
function placeIn(loaded, span) {
    return { source: span.source ?? loaded.source, span };
}

;// CONCATENATED MODULE: ./src/files/input-error.ts

/** Wrong usage, bad settings, an unreadable snapshot or no config: the run stops with exit code 2. */
class input_error_InputError extends Error {
    file;
    line;
    column;
    constructor(cause, where) {
        const file = typeof where === 'string' ? where : where?.source.path;
        const position = typeof where === 'object' ? positionAt(where.source, where.span.start) : undefined;
        const prefix = [file, position?.line, position?.column].filter((part) => part !== undefined).join(':');
        super(prefix ? `${prefix}: ${cause}` : cause);
        this.name = 'InputError';
        this.file = file;
        this.line = position?.line;
        this.column = position?.column;
    }
}

;// CONCATENATED MODULE: ./src/support/memoize.ts
const CAPACITY = 20_000;
/** Sibling configs repeat the same keys and values. The cache starts afresh when it is full. */
function memoize(compute) {
    const cache = new Map();
    return (text) => {
        const known = cache.get(text);
        if (known !== undefined || cache.has(text))
            return known;
        if (cache.size >= CAPACITY)
            cache.clear();
        const result = compute(text);
        cache.set(text, result);
        return result;
    };
}
/** One copy of a key, name or domain for all the configs that list it, which also makes it quick to compare. */
const intern = memoize((text) => text);

;// CONCATENATED MODULE: ./src/support/strkey.ts
// The text form of keys and seeds. It is this low because redaction must tell one from the other.

const STRKEY_LENGTH = 56;
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const PUBLIC_KEY_VERSION = 6 << 3;
const SEED_VERSION = 18 << 3;
const CRC_TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << 8;
    for (let bit = 0; bit < 8; bit++)
        crc = (crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0);
    return crc;
});
/** CRC16-XModem of the version byte and the 32 bytes after it. */
function checksum(bytes) {
    let crc = 0;
    for (let i = 0; i < 33; i++)
        crc = ((crc << 8) & 0xffff) ^ CRC_TABLE[(crc >> 8) ^ bytes[i]];
    return crc;
}
/** The version byte, the 32 bytes of the key and the checksum, if all are in order. */
function strkey_decode(text, version) {
    if (!/^[A-Z2-7]{56}$/.test(text))
        return undefined;
    const bytes = new Uint8Array(35);
    let pending = 0;
    let bits = 0;
    let length = 0;
    for (let i = 0; i < STRKEY_LENGTH; i++) {
        const code = text.charCodeAt(i);
        pending = (pending << 5) | (code >= 65 ? code - 65 : code - 24);
        bits += 5;
        if (bits >= 8) {
            bits -= 8;
            bytes[length++] = pending >> bits;
        }
    }
    return bytes[0] === version && checksum(bytes) === (bytes[33] | (bytes[34] << 8)) ? bytes : undefined;
}
function encodePublicKey(key) {
    const bytes = [PUBLIC_KEY_VERSION, ...key];
    const crc = checksum(bytes);
    const number = [...bytes, crc & 0xff, crc >> 8].reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
    return Array.from(number.toString(32), (digit) => ALPHABET[parseInt(digit, 32)]).join('');
}
const hasPublicKeyChecksum = memoize((text) => strkey_decode(text, PUBLIC_KEY_VERSION) !== undefined);
function isPublicKey(text) {
    return text.length === STRKEY_LENGTH && hasPublicKeyChecksum(text);
}
/** The 32 secret bytes, if the text is a valid seed. */
function seedBytes(text) {
    return strkey_decode(text, SEED_VERSION)?.subarray(1, 33);
}
function isSeed(text) {
    return strkey_decode(text, SEED_VERSION) !== undefined;
}
/** Orders keys by their bytes, as stellar-core does. In text order the digits would come first. */
function compareKeys(a, b) {
    let i = 0;
    while (i < STRKEY_LENGTH - 1 && a[i] === b[i])
        i++;
    return ALPHABET.indexOf(a[i]) - ALPHABET.indexOf(b[i]);
}

;// CONCATENATED MODULE: ./src/support/redact.ts


const REDACTED = '[redacted]';
// Starting at a capital leaves the end of a JSON or terminal escape alone.
const LONG_WORD = /\\u[0-9a-fA-F]{4}|[A-Z][A-Za-z0-9]{11,}|s[a-d][a-z2-7]{54}[A-Za-z0-9]*/g;
/** A name in capitals has twice the vowels of base32 and fewer digits. The length keeps most of any seed out. */
function readsAsName(word) {
    if (word.length > 30 || !/^[A-Z]+\d*[A-Z]*$/.test(word) || /[^AEIOUY]{5}/.test(word))
        return false;
    return word.replace(/[^AEIOUY]/g, '').length >= 0.3 * word.length;
}
/** Whether a word may be a seed, or enough of one to matter. */
function resemblesSeed(word) {
    // A mistyped public key is no secret, unless the slip was to start a seed with G.
    if (/^G[A-D][A-Z0-9]{48,54}$/.test(word))
        return isSeed(`S${word.slice(1)}`);
    if (/^[0-9A-F]*$/.test(word) || readsAsName(word))
        return false;
    if (/S[A-D][A-Z2-7]{18}|[A-Z2-7]{24}|^s[a-d][a-z2-7]{54}/.test(word))
        return true;
    // Digits among the letters tell the start of a seed from a name in capitals.
    if (/^S[A-D][A-Z2-7]{10,17}$/.test(word))
        return /[2-7][A-Z]/.test(word);
    return word.length >= 40 && word.replace(/[^a-z]/g, '').length < word.length / 8;
}
/** Replaces whatever resembles a seed, and keeps valid public keys even where they touch one. */
function replaceSeeds(text, replace) {
    const clean = (part) => (resemblesSeed(part) ? replace(part) : part);
    const cleanWord = (word) => {
        let result = '';
        let done = 0;
        for (let at = word.indexOf('G'); at >= 0 && at + STRKEY_LENGTH <= word.length; at = word.indexOf('G', at + 1)) {
            const key = word.slice(at, at + STRKEY_LENGTH);
            if (at < done || key[1] > 'D' || !isPublicKey(key))
                continue;
            result += clean(word.slice(done, at)) + key;
            done = at + STRKEY_LENGTH;
        }
        return result + clean(word.slice(done));
    };
    // A report can be megabytes of public keys, and is copied only if there is something to take out.
    let result = '';
    let done = 0;
    for (const { 0: word, index } of text.matchAll(LONG_WORD)) {
        const cleaned = word.startsWith('\\') || isPublicKey(word) ? word : cleanWord(word);
        if (cleaned === word)
            continue;
        result += text.slice(done, index) + cleaned;
        done = index + word.length;
    }
    return result + text.slice(done);
}
// No pattern takes a quote, an angle bracket or half an escape that belongs to the JSON or HTML around it.
const PLAIN = String.raw `[^\s"'<>\\\x1b]`;
const ESCAPED = String.raw `\\[^\sbfnrtu<>]`;
const BARE = `(?:${PLAIN}|${ESCAPED})${PLAIN}*(?:${ESCAPED}${PLAIN}*){0,100}`;
const QUOTED = [
    String.raw `'[^'"<>\\\n]{0,500}'`,
    String.raw `\\"[^"<>\\\n]{0,500}\\"`,
    String.raw `"[^\s"<>\\,:}\]/][^"<>\\\n]{0,500}"`,
    String.raw `&(?:quot|#39|#x27);[^"<>\\\n&]{0,500}&(?:quot|#39|#x27);`,
].join('|');
const SECRET_NAME = 'password|passwd|pwd|secret(?:_access)?_key|_secret|_token|api_?key';
const CREDENTIALS = [
    new RegExp(String.raw `((?:${SECRET_NAME}) ?= ?)(?:(?:${QUOTED})(?:${BARE})?|'?${BARE})`, 'gi'),
    new RegExp(String.raw `((?:[?&]|&amp;)(?:token|sig|signature|x-amz-signature|secret|key)=)${BARE}`, 'gi'),
    new RegExp(String.raw `(--password |authorization: (?:bearer|basic|token) )${BARE}`, 'gi'),
    new RegExp(String.raw `( (?:-u|--user) [\w.@-]{1,100}:)${BARE}`, 'g'),
    /(:\/\/)(?:[^\s"<>\\/]{1,500}|[\w.-]{1,100}:(?!\d+\/)[^\s"<>\\@]{1,200})(?=@)/g,
    /()(?:gh[pousr]_[A-Za-z0-9]{30,}|github_pat_\w{30,}|\bAKIA[A-Z0-9]{16}\b)/g,
];
/** Removes seeds and credentials from output of any format. */
function redact(text) {
    let result = replaceSeeds(text, () => REDACTED);
    for (const pattern of CREDENTIALS)
        result = result.replace(pattern, `$1${REDACTED}`);
    return result;
}
/** A copy of plain data with every string redacted, so that no caller gets a secret. Shared parts stay shared. */
function redacted(data) {
    const copies = new Map();
    const copyFields = (fields) => {
        const result = {};
        for (const key in fields)
            if (fields[key] !== undefined)
                result[key] = copy(fields[key]);
        return result;
    };
    const copy = (value) => {
        if (typeof value === 'string')
            return remember(copies, value, () => redact(value));
        if (typeof value !== 'object' || value === null)
            return value;
        return remember(copies, value, () => Array.isArray(value) ? value.map(copy) : copyFields(value));
    };
    return copy(data);
}

;// CONCATENATED MODULE: ./src/support/quote.ts
// The one way for a user's text into a message.

const LONGEST_NAME = 72;
const LONGEST_QUOTE = 120;
/** Without secrets, with what a reader could not see spelt out, and cut short. A template's hole becomes an ellipsis. */
function shown(text) {
    return readable(withoutSecrets(text), LONGEST_NAME) || '""';
}
/** The same in backticks, for text that is no key. So what looks like one is hidden, as it may be a damaged seed. */
function quoted(text) {
    const hide = (run) => (/[2-7]/.test(run) || run === run.toUpperCase() ? '…' : run);
    return `\`${readable(withoutSecrets(text).replace(/[A-Z2-7]{20,}/gi, hide), LONGEST_QUOTE)}\``;
}
// Redaction sees far more than is shown, so that no secret is cut in two first.
function withoutSecrets(text) {
    return redact(text.slice(0, 10 * LONGEST_QUOTE));
}
function readable(text, longest) {
    const spelt = text
        .replaceAll('\uffff', '…')
        .replace(/[\p{Cc}\p{Cf}]|[^\S ]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
    return spelt.length > longest ? `${spelt.slice(0, longest)}…` : spelt;
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(1916);
;// CONCATENATED MODULE: ./src/support/suggest.ts


const LONGEST_WORD = 1200;
/** The candidate that a misspelt word most likely means, if one is near enough. */
function suggest(word, candidates) {
    const fold = (text) => text.toLowerCase().replaceAll('-', '_');
    const folded = fold(word);
    let best;
    let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1;
    for (const candidate of candidates) {
        if (Math.abs(candidate.length - word.length) >= bestDistance)
            continue;
        const found = (0,mod/* distance */.Io)(folded, fold(candidate));
        if (found < bestDistance)
            [best, bestDistance] = [candidate, found];
    }
    return best;
}
/** The question to add to a message, if a candidate is near enough. */
function didYouMean(word, candidates) {
    const near = word.length <= LONGEST_WORD ? suggest(word, candidates) : undefined;
    return near === undefined ? undefined : `did you mean ${quoted(near)}?`;
}

;// CONCATENATED MODULE: ./src/network/aliases.ts





/** The nodes that these names, keys, files or organizations stand for. */
function resolveNames(network, names) {
    const ids = names.flatMap((name) => [...(network.aliases.get(name) ?? [])]);
    return setOf(network.fbas.size, ids.flatMap((id) => network.fbas.numbers.get(id) ?? []));
}
function requireName(networks, name, at) {
    if (networks.some(({ aliases }) => aliases.has(name)))
        return;
    const known = networks.flatMap(({ aliases }) => [...aliases.keys()]);
    const hint = didYouMean(name, known) ?? 'give a name, a public key or a home domain';
    throw new input_error_InputError(`${quoted(name)} matches no node or organization; ${hint}`, at);
}
function requireGrouping(networks, field, at) {
    if (networks.length === 0 || networks.some(({ nodes }) => nodes.some((node) => node[field] !== undefined)))
        return;
    throw new input_error_InputError(`no node's ${field} is known; give a snapshot that has them`, at);
}
/** Each name once, however many `networks` entries inherit it. */
function namesInSettings({ members, networks }) {
    const uses = new Map();
    for (const policy of unique([...networks, ...members].map((each) => each.policy))) {
        const unread = members.filter((member) => member.policy === policy && !member.definition);
        const governed = networks.filter((network) => network.policy === policy);
        for (const name of namesIn(policy)) {
            const use = remember(uses, name.at.span.start, () => ({ ...name, unread: [], networks: [] }));
            use.unread = use.unread.concat(unread);
            use.networks = use.networks.concat(governed);
        }
    }
    return [...uses.values()];
}
function* namesIn({ failureSets, probability }) {
    for (const { fail = [], intact } of failureSets) {
        for (const name of fail)
            yield { ...name, rule: 'failure-set', mustSurvive: false };
        for (const name of Array.isArray(intact) ? intact : [])
            yield { ...name, rule: 'failure-set', mustSurvive: true };
    }
    for (const { name } of [...(probability?.nodes ?? []), ...(probability?.organizations ?? [])]) {
        yield { ...name, rule: 'intactness-probability', mustSurvive: false };
    }
}
/** Whether the name stands for a node. One that must survive has to be in scope, or nothing would be asked of it. */
function isMatched({ value, mustSurvive, networks }) {
    return networks.some((network) => mustSurvive ? !isEmpty(resolveNames(network, [value])) : network.aliases.has(value));
}
/** A typo must not switch a check off, so each name in the settings must match in some network that it applies to. */
function checkSettingsNames(assembly, scope) {
    for (const use of namesInSettings(assembly)) {
        const { value, at, unread, networks } = use;
        // The name may be in a config that cannot be read. The gate then stays shut on it instead.
        if (unread.length > 0 || networks.length === 0)
            continue;
        requireName(networks, value, at);
        if (scope !== 'own' || isMatched(use))
            continue;
        throw new input_error_InputError(`${quoted(value)} is not among the nodes that the configs reach; remove it from \`intact\``, at);
    }
}

;// CONCATENATED MODULE: ./src/config/node-config.ts
/** Stands for the node itself in a quorum set when its key is not in the file. */
const SELF = 'SELF';
const PUBLIC_PASSPHRASE = 'Public Global Stellar Network ; September 2015';
const TEST_PASSPHRASE = 'Test SDF Network ; September 2015';
/** Highest first. */
const QUALITIES = ['CRITICAL', 'HIGH', 'MEDIUM', 'LOW'];

;// CONCATENATED MODULE: ./src/fbas/quorum-set.ts
/** Every node that the definition lists, at any depth. */
function listedNodes(set) {
    const nodes = [];
    const visit = ({ validators, innerQuorumSets }) => {
        for (const id of validators)
            nodes.push(id);
        innerQuorumSets.forEach(visit);
    };
    visit(set);
    return nodes;
}
function renameNodes(set, rename) {
    return {
        threshold: set.threshold,
        validators: set.validators.map(rename),
        innerQuorumSets: set.innerQuorumSets.map((inner) => renameNodes(inner, rename)),
    };
}
/** A text that is equal for two definitions exactly when they differ in order alone. */
function canonicalForm(set) {
    const inner = set.innerQuorumSets.map(canonicalForm).sort();
    return `${set.threshold}${JSON.stringify([...set.validators].sort())}(${inner.join()})`;
}

;// CONCATENATED MODULE: ./src/fbas/fbas.ts



const OFFLINE = -1;
/** Each node follows any one of its definitions. A node that has none, or is only listed, is offline. */
function createFbas(definitionsById) {
    const distinct = unique(unique(definitionsById.values()).flat());
    const known = new Set(definitionsById.keys());
    for (const definition of distinct)
        for (const id of listedNodes(definition))
            known.add(id);
    const ids = [...known].sort();
    const numbers = new Map(ids.map((id, number) => [id, number]));
    const gates = [];
    const byShape = new Map();
    const byObject = new Map();
    const intern = (gate) => remember(byShape, `${gate.alternatives}${gate.threshold}:${gate.nodes}:${gate.inner}`, () => gates.push(gate) - 1);
    const forms = new Map();
    const formOf = (set) => remember(forms, set, () => canonicalForm(set));
    // New gates are numbered in an order of their own, whatever order the sets are written in.
    const gatesFor = (sets) => sets
        .toSorted((a, b) => (formOf(a) < formOf(b) ? -1 : 1))
        .map(gateOf)
        .sort(ascending);
    const gateOf = (set) => remember(byObject, set, () => intern({
        threshold: set.threshold,
        nodes: set.validators.map((id) => numbers.get(id)).sort(ascending),
        inner: gatesFor(set.innerQuorumSets),
        alternatives: false,
    }));
    const definitions = ids.map((id) => definitionsById.get(id) ?? []);
    const roots = Int32Array.from(definitions, (sets) => {
        const inner = unique(gatesFor(sets));
        if (inner.length <= 1)
            return inner[0] ?? OFFLINE;
        return intern({ threshold: 1, nodes: [], inner, alternatives: true });
    });
    return { size: ids.length, ids, numbers, definitions, gates, roots };
}
function allNodes(fbas) {
    return new Uint8Array(fbas.size).fill(1);
}
function offlineNodes(fbas) {
    return Uint8Array.from(fbas.roots, (root) => (root === OFFLINE ? 1 : 0));
}
function setOfIds(fbas, ids) {
    return setOf(fbas.size, ids.map((id) => fbas.numbers.get(id)));
}
function idsOf(fbas, set) {
    return fbas.ids.filter((_, node) => set[node]);
}
/** The gates of these nodes' definitions, inner ones first. */
function gatesOf(fbas, nodes) {
    const used = new Uint8Array(fbas.gates.length);
    for (let node = 0; node < fbas.size; node++)
        if (nodes[node] && fbas.roots[node] !== OFFLINE)
            used[fbas.roots[node]] = 1;
    const found = [];
    for (let gate = used.length - 1; gate >= 0; gate--) {
        if (!used[gate])
            continue;
        found.push(gate);
        for (const inner of fbas.gates[gate].inner)
            used[inner] = 1;
    }
    return found.reverse();
}
/** The paper's (Z, S|Z), for a trust cluster Z. */
function restrictTo(fbas, cluster) {
    return createFbas(new Map(membersOf(cluster).map((node) => [fbas.ids[node], fbas.definitions[node]])));
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(4006);
var picomatch_default = /*#__PURE__*/__nccwpck_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/files/limits.ts
const MEBIBYTE = 1024 * 1024;
/** A pull request controls every file, so all that is read has a bound. docs/discovery.md lists them. */
const LIMITS = {
    configBytes: 4 * MEBIBYTE,
    /** How far into a larger file we look for signs of a config. */
    searchBytes: 64 * MEBIBYTE,
    configs: 2_000,
    files: 1_000_000,
    folderDepth: 100,
    ignoreFileBytes: MEBIBYTE,
    settingsBytes: MEBIBYTE / 4,
    settingsDepth: 20,
    /** Counted with aliases expanded. */
    settingsValues: 100_000,
    networks: 200,
    globLength: 500,
    globAlternatives: 100,
    /** In one file or folder name. Matching takes the name's length to this power. */
    globStars: 3,
    /** In one settings file, counted with braces expanded. */
    globs: 2_000,
    snapshotBytes: 64 * MEBIBYTE,
    snapshotNodes: 100_000,
    /** Counted with shared quorum sets expanded. */
    snapshotEntries: 5_000_000,
    quorumSetDepth: 32,
    jsonDepth: 200,
};
function describeSize(bytes) {
    return bytes >= MEBIBYTE ? `${bytes / MEBIBYTE} MiB` : `${bytes / 1024} KiB`;
}

;// CONCATENATED MODULE: ./src/files/glob.ts


const compiled = new Map();
/** Dot files match, and a glob that ends in a folder's name covers all below it. A refused glob matches nothing. */
function matchesGlob(glob, path) {
    const names = namesOf(path);
    return compile(glob).some((pattern) => {
        const lengths = matchedLengths(pattern, names);
        return pattern.coversFolder ? lengths.length > 0 : lengths.includes(names.length);
    });
}
/** Whether the glob picks this file by its name, and not just as one of all in a folder. */
function namesFile(glob, path) {
    const names = namesOf(path);
    return compile(glob).some((pattern) => !pattern.takesAll && matchedLengths(pattern, names).includes(names.length));
}
/** Why a glob is refused, if it is. */
function globProblem(glob) {
    if (glob.length > LIMITS.globLength)
        return `a glob can have at most ${LIMITS.globLength} characters`;
    if (glob.startsWith('!'))
        return 'a glob cannot start with `!`; list what to leave out under `exclude`';
    if (/[@!+*?]\(/.test(glob))
        return 'extended globs such as `@(a|b)` are not supported; write `{a,b}`';
    const alternatives = expandBraces(glob);
    if (alternatives.length > LIMITS.globAlternatives) {
        return `the braces of a glob can give at most ${LIMITS.globAlternatives} alternatives`;
    }
    const stars = (part) => part.match(/\*+/g)?.length ?? 0;
    if (alternatives.some((alternative) => alternative.split('/').some((part) => stars(part) > LIMITS.globStars))) {
        return `a glob can have at most ${LIMITS.globStars} \`*\` in one name`;
    }
    return undefined;
}
/** `{a,b}/c` gives `a/c` and `b/c`. Stops as soon as there are more than the limit allows. */
function expandBraces(glob) {
    const done = new Set();
    const pending = [glob];
    for (let steps = 0; pending.length > 0; steps++) {
        const next = pending.pop();
        const group = /(?<!\\)\{([^{},]*(?:,[^{},]*)+)\}/.exec(next);
        if (!group)
            done.add(next);
        else {
            const [before, after] = [next.slice(0, group.index), next.slice(group.index + group[0].length)];
            pending.push(...group[1].split(',').map((choice) => before + choice + after));
        }
        // Equal alternatives fall together, so the steps need a bound of their own.
        if (steps > 10 * LIMITS.globAlternatives)
            return Array(LIMITS.globAlternatives + 1).fill(glob);
    }
    return [...done];
}
/** The leading names that hold no wildcard, as a plain path, and the names after them. */
function splitGlob(glob) {
    const parts = glob.split('/');
    const wild = parts.findIndex(hasWildcard);
    const count = wild < 0 ? parts.length : wild;
    const top = glob.startsWith('/') ? '/' : '.';
    return { base: glob_unescape(parts.slice(0, count).join('/')) || top, rest: parts.slice(count) };
}
function escapeGlob(path) {
    return path.replace(/[\\*?[\]{}]|^!/g, '\\$&').replace(/(?<=[@!+*?])\(/g, '\\(');
}
function hasWildcard(part) {
    return /[*?[{]/.test(part.replace(/\\./g, ''));
}
function glob_unescape(part) {
    return part.replace(/\\(.)/g, '$1');
}
function namesOf(path) {
    return path
        .normalize()
        .split('/')
        .filter((name) => name !== '.' && name !== '');
}
function compile(glob) {
    let patterns = compiled.get(glob);
    if (!patterns) {
        patterns = globProblem(glob) ? [] : expandBraces(glob).map(compileAlternative);
        compiled.set(glob, patterns);
    }
    return patterns;
}
function compileAlternative(glob) {
    const parts = namesOf(glob);
    const last = parts.at(-1) ?? '';
    // `old/**` is what lies in a folder, and not a file of that name.
    if (last === '**')
        parts.push('*');
    return {
        parts: parts.map((part) => (part === '**' ? part : compileName(part))),
        coversFolder: !hasWildcard(last),
        takesAll: /^\*+$/.test(last),
    };
}
function compileName(part) {
    const plain = glob_unescape(part);
    if (!hasWildcard(part))
        return (name) => name === plain;
    // picomatch hands groups and `+` to the regular expression as they are, where they could take for ever.
    const tamed = part.replace(/\\.|[()|+{}"]/g, (found) => (found.length > 1 ? found : `\\${found}`));
    const options = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true, windows: false };
    const test = picomatch_default()(tamed.replace(/\*+/g, '*'), options);
    return (name) => name === plain || test(name);
}
/**
 * How many leading names the pattern can match, in rising order. It goes name by name, since one regular
 * expression for the whole path backtracks exponentially on a hostile glob.
 */
function matchedLengths({ parts }, names) {
    let lengths = [0];
    for (const part of parts) {
        if (lengths.length === 0)
            break;
        const [first] = lengths;
        lengths =
            part === '**'
                ? Array.from({ length: names.length - first + 1 }, (_, extra) => first + extra)
                : lengths.filter((length) => length < names.length && part(names[length])).map((length) => length + 1);
    }
    return lengths;
}

;// CONCATENATED MODULE: ./src/network/network.ts
function nodeOf(network, id) {
    return network.fbas.numbers.get(id);
}
function nameOf(network, id) {
    const node = nodeOf(network, id);
    return node === undefined ? shortKey(id) : network.nodes[node].name;
}
function shortKey(id) {
    return /^G[A-Z2-7]{55}$/.test(id) ? `${id.slice(0, 5)}…${id.slice(-4)}` : id;
}

;// CONCATENATED MODULE: ./src/network/ignored.ts



function isIgnored({ ignore }, id, path) {
    return ignore.some(({ rule, file }) => rule === id && (file === undefined || matchesGlob(file, path)));
}
/** Our nodes in all of whose configs the settings ignore the rule. */
function ignoredNodes(network, rule) {
    const { fbas, members, policy, own } = network;
    const heeded = members.filter(({ source }) => !isIgnored(policy, rule, source.path));
    const nodes = heeded.flatMap(({ id }) => nodeOf(network, id) ?? []);
    return minus(setOf(fbas.size, own), setOf(fbas.size, nodes));
}
/** A search stops at its first witness, so one against an ignored node must not stand in for one against another. */
function threatFor(rule, questions, { mode, unit, count }, targets) {
    const heeded = minus(targets, ignoredNodes(questions.network, rule));
    const threat = questions.threat(mode, unit, count, heeded);
    if (threat !== 'survives' || isSubset(targets, heeded))
        return threat;
    const ignored = questions.threat(mode, unit, count, targets);
    return typeof ignored === 'object' ? ignored : 'survives';
}

;// CONCATENATED MODULE: ./src/network/failure-sets.ts




/** A set of the top-level settings that names no node of this network is meant for another one. */
function failureSetsOf(network) {
    const matches = (names) => !Array.isArray(names) || names.length === 0 || names.some(({ value }) => network.aliases.has(value));
    return network.policy.failureSets.filter(({ fail, intact }) => matches(fail) && matches(intact));
}
/** The nodes that the set protects. */
function targetsOf(questions, { intact, mode }) {
    const { network } = questions;
    if (intact === 'own')
        return setOf(network.fbas.size, network.own);
    return intact === 'all' ? complement(offlineNodes(questions.readings(mode)[0].fbas)) : named(network, intact);
}
function named(network, names) {
    return resolveNames(network, names.map(({ value }) => value));
}
function evaluateFailureSet(questions, settings) {
    const { network } = questions;
    const { mode, fail = [], any } = settings;
    const targets = targetsOf(questions, settings);
    const threat = any
        ? threatFor('failure-set', questions, { mode, unit: any.of, count: any.count }, targets)
        : 'survives';
    const failed = typeof threat === 'object' ? threat.failed : named(network, fail);
    questions.working(`failure set "${settings.name}"`);
    const outcome = typeof threat === 'object' || threat === 'survives' ? questions.outcome(mode, failed) : threat;
    const vacuous = any && threat === 'survives' && questions.isVacuous(any.of, any.count, targets);
    return { settings, failed, required: minus(targets, failed), outcome, vacuous };
}
/** The nodes that had to stay intact and did not. */
function casualties({ required, outcome }) {
    const lost = typeof outcome === 'object' ? minus(required, outcome.intact) : undefined;
    return lost && !isEmpty(lost) ? lost : undefined;
}

;// CONCATENATED MODULE: ./src/support/words.ts
// Plurals and lists.
function count(number, one, many = `${one}s`) {
    return `${number} ${number === 1 ? one : many}`;
}
/** "a, b and c", cut short where there are many, but never to say "and 1 more". */
function listed(items, limit = 6) {
    const parts = items.length > limit + 1 ? [...items.slice(0, limit), `${items.length - limit} more`] : items;
    return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('');
}
function oneOf(words) {
    const all = words.map((word) => `\`${word}\``);
    return all.length > 1 ? `${all.slice(0, -1).join(', ')} or ${all.at(-1)}` : all.join();
}

;// CONCATENATED MODULE: ./src/network/labels.ts


function labelsOf(configs, most = 3) {
    return listed(configs.map(({ label }) => label), most);
}
function sortedNames(names, most = 3) {
    return listed(sortedBy(names, (name) => name), most);
}

;// CONCATENATED MODULE: ./src/commands/analysis.ts






function reportAnalysis(revision, networks) {
    const configs = revision.members.map(({ source, label, key, id, config }) => {
        const { starts, failureSafety, quorumSet } = config;
        const known = quorumSet && key ? renameNodes(quorumSet, (node) => (node === SELF ? key : node)) : quorumSet;
        return { file: source.path, label, node: key ?? id, starts, failureSafety, quorumSet: known };
    });
    const skipped = revision.project.skipped.map(({ file, reason }) => ({ file, reason }));
    // Requirements that nobody checked must not hide among the files that were passed over.
    const unapplied = revision.project.skipped.filter(({ isSettings }) => isSettings);
    const notes = [...unapplied.map(({ file, reason }) => `${file}: ${reason}`), ...notesOn(revision)];
    return { configs, networks, skipped, notes };
}
function notesOn({ members, censuses, networks: questions }) {
    const networks = questions.map(({ network }) => network);
    const notes = [];
    // Those that belong to a network are among its assumptions.
    const analysed = new Set(networks.flatMap((network) => network.members));
    const unread = members.filter((member) => !analysed.has(member));
    if (unread.length > 0)
        notes.push(`not analysed, as the quorum set is unknown: ${labelsOf(unread)}`);
    const open = members.filter(({ definition, config }) => definition && config.starts === null);
    if (open.length > 0)
        notes.push(`whether ${labelsOf(open)} would start depends on text that is not in the file`);
    for (const { name, snapshot, nodes, members: own } of networks) {
        const taken = nodes.filter(({ source }) => source === 'snapshot').length;
        if (own.length > 0 && snapshot && taken > 0) {
            const date = snapshot.date ? `, as of ${snapshot.date.slice(0, 10)}` : '';
            notes.push(`${name}: the quorum sets of ${count(taken, 'peer')} come from ${snapshot.source.path}${date}`);
        }
    }
    for (const { name, snapshot, standalone, members: own } of censuses) {
        const offered = own[0].snapshot;
        if (offered && !snapshot && !standalone)
            notes.push(`${offered.source.path} is not of ${name}, so it was not used there`);
    }
    for (const [{ name }, views] of groupBy(networks, ({ census }) => census)) {
        if (views.length === 1)
            continue;
        notes.push(`${name} has ${views.length} sets of figures, since a watcher's quorum set is lent to its peers only to judge that watcher`);
    }
    const used = new Set(networks.flatMap(failureSetsOf).map(({ name }) => name));
    const idle = unique(members.flatMap(({ policy }) => policy.failureSets.map(({ name }) => name))).filter((name) => !used.has(name));
    for (const name of idle)
        notes.push(`the failure set "${name}" names no node of an analysed network, so it was not evaluated`);
    return notes;
}

;// CONCATENATED MODULE: ./src/fbas/search/twins.ts

/** For each node, the gates among these that list it. */
function listingGates(fbas, gates) {
    const listing = fbas.ids.map(() => []);
    for (const gate of gates)
        for (const node of fbas.gates[gate].nodes)
            listing[node].push(gate);
    return listing;
}
const cache = new WeakMap();
/**
 * Twins have the same definition and sit in the same gates. Swapping two changes nothing, so only their number
 * matters. Gives each node's first twin.
 */
function twinsOf(fbas) {
    return remember(cache, fbas, () => {
        const first = new Map();
        const listing = listingGates(fbas, range(fbas.gates.length));
        return Int32Array.from(listing, (gates, node) => remember(first, `${fbas.roots[node]}:${gates}`, () => node));
    });
}

;// CONCATENATED MODULE: ./src/fbas/quorums.ts



const UNKNOWN = 2;
let satisfied = new Uint8Array(0);
function evaluate(fbas, gate, present, deleted) {
    if (satisfied[gate] !== UNKNOWN)
        return satisfied[gate];
    const { threshold, nodes, inner } = fbas.gates[gate];
    let count = 0;
    for (let i = 0; i < nodes.length; i++)
        count += present[nodes[i]] | deleted[nodes[i]];
    for (let i = 0; i < inner.length && count < threshold; i++)
        count += evaluate(fbas, inner[i], present, deleted);
    return (satisfied[gate] = count >= threshold ? 1 : 0);
}
/**
 * The paper's greatestQuorum: the union of all quorums inside `within`, or the empty set. With `deleted` it works in
 * the FBAS without those nodes, where every slice counts them as present.
 */
function greatestQuorum(fbas, within, deleted) {
    const quorum = within.slice();
    if (deleted)
        for (let node = 0; node < fbas.size; node++)
            quorum[node] &= ~deleted[node];
    if (satisfied.length < fbas.gates.length)
        satisfied = new Uint8Array(fbas.gates.length);
    for (let shrinking = true; shrinking;) {
        shrinking = false;
        satisfied.fill(UNKNOWN, 0, fbas.gates.length);
        for (let node = 0; node < fbas.size; node++) {
            if (!quorum[node])
                continue;
            const root = fbas.roots[node];
            if (root !== OFFLINE && evaluate(fbas, root, quorum, deleted ?? quorum))
                continue;
            quorum[node] = 0;
            shrinking = true;
        }
    }
    return quorum;
}
function isQuorum(fbas, nodes, deleted) {
    return !isEmpty(nodes) && isSubset(nodes, greatestQuorum(fbas, nodes, deleted));
}
/** A quorum inside the given one from which no node can go. It still holds `keep`, if that is given. */
function shrinkQuorum(fbas, quorum, deleted, keep) {
    const twins = twinsOf(fbas);
    const needed = new Set();
    let smallest = quorum;
    for (const node of membersOf(quorum).reverse()) {
        if (!smallest[node] || node === keep || needed.has(twins[node]))
            continue;
        const rest = greatestQuorum(fbas, withoutNodes(smallest, [node]), deleted);
        if (keep === undefined ? !isEmpty(rest) : rest[keep])
            smallest = rest;
        else
            needed.add(twins[node]);
    }
    return smallest;
}

;// CONCATENATED MODULE: ./src/network/well-known/table.ts
/** As of July 2025. There are no quorum sets here, since those go stale. */
const WELL_KNOWN = [
    {
        name: 'pubnet',
        passphrase: 'Public Global Stellar Network ; September 2015',
        archives: ['history.stellar.org/prd/core-live/'],
        validators: {
            'www.stellar.org': [
                'GABMKJM6I25XI4K7U6XWMULOUQIQ27BCTMLS6BYYSOWKTBUXVRJSXHYQ',
                'GCGB2S2KGYARPVIA37HYZXVRM2YZUEXA6S33ZU5BUDC6THSB62LZSTYH',
                'GCM6QMP3DLRPTAZW2UZPCPX2LF3SXWXKPMP3GKFZBDSF3QZGV2G5QSTK',
            ],
            'lobstr.co': [
                'GA5STBMV6QDXFDGD62MEHLLHZTPDI77U3PFOD2SELU5RJDHQWBR5NNK7',
                'GCB2VSADESRV2DDTIVTFLBDI562K6KE3KMKILBHUHUWFXCUBHGQDI7VL',
                'GCFONE23AB7Y6C5YZOMKUKGETPIAJA4QOYLS5VNS4JHBGKRZCPYHDLW7',
            ],
            'satoshipay.io': [
                'GAK6Z5UVGUVSEK6PEOCAYJISTT5EJBB34PN3NOLEQG2SUKXRVV2F6HZY',
                'GBJQUIXUO4XSNPAUT6ODLZUJRV2NPXYASKUBY4G5MYP3M47PCVI55MNT',
                'GC5SXLNAM3C4NMGK2PXK4R34B5GNZ47FYQ24ZIBFDFOCU6D4KBN4POAE',
            ],
            'stellar.blockdaemon.com': [
                'GAAV2GCVFLNN522ORUYFV33E76VPC22E72S75AQ6MBR5V45Z5DWVPWEU',
                'GAVXB7SBJRYHSG6KSQHY74N7JAFRL4PFVZCNWW2ARI6ZEKNBJSMSKW7C',
                'GAYXZ4PZ7P6QOX7EBHPIZXNWY4KCOBYWJCA4WKWRKC7XIUS3UJPT6EZ4',
            ],
            'publicnode.org': [
                'GBLJNN3AVZZPG2FYAYTYQKECNWTQYYUUY2KVFN2OUKZKBULXIXBZ4FCT',
                'GCIXVKNFPKWVMKJKVK2V4NK7D4TC6W3BUMXSIJ365QUAXWBRPPJXIR2Z',
                'GCVJ4Z6TI6Z2SOGENSPXDQ2U4RKH3CNQKYUHNSSPYFPNWTLGS6EBH7I2',
            ],
            'www.franklintempleton.com': [
                'GA7DV63PBUUWNUFAF4GAZVXU2OZMYRATDLKTC7VTCG7AU4XUPN5VRX4A',
                'GARYGQ5F2IJEBCZJCBNPWNWVDOFK7IBOHLJKKSG2TMHDQKEEC6P4PE4V',
                'GCMSM2VFZGRPTZKPH5OABHGH4F3AVS6XTNJXDGCZ3MKCOSUBH3FL6DOB',
            ],
            'stellar.creit.tech': [
                'GBF7QOLFPTHUEDUPTT4ZTULDTA3QXDIO75JHKJN2IYD7YGQLYUTR75BT',
                'GBPLJDBFZO2H7QQH7YFCH3HFT6EMC42Z2DNJ2QFROCKETAPY54V4DCZD',
                'GDDANSYOYSY5EPSFHBRPCLX6XMHPPLIMHVIDXG6IPQLVVLRI2BN4HMH3',
            ],
            'stellar.withobsrvr.com': [
                'GA2PU4UGMLSFUXGZATHPTDXXX7FOHBAQC57RSJCQUN72WFKTD6CEPQSF',
                'GACM6GIRMLXBBZIYJXBDTAEYZ2GJP3JJP5G5K4WDPBS6QFHPJNK6S2FB',
                'GDRCZ4IPJR7V3HK4GR45CRTE72SDAOZUF2TDBQ5E5IGWC4KM5TSKU2LS',
            ],
        },
    },
    {
        name: 'testnet',
        passphrase: 'Test SDF Network ; September 2015',
        archives: ['history.stellar.org/prd/core-testnet/'],
        validators: {
            'testnet.stellar.org': [
                'GC2V2EFSXN6SQTWVYA5EPJPBWWIMSD2XQNKUOHGEKB535AQE2I6IXV2Z',
                'GCUCJTIYXSOXKBSNFGNFWW5MUQ54HKRPGJUTQFJ5RQXZXNOLNXYDHRAP',
                'GDKXE2OZMJIPOSLNA6N6F2BVCI3O777I2OOC4BV7VOYUEHYX7RTRYA7Y',
            ],
        },
    },
    {
        name: 'futurenet',
        passphrase: 'Test SDF Future Network ; October 2022',
        archives: ['history.stellar.org/dev/core-futurenet/'],
        validators: {
            'futurenet.stellar.org': [
                'GAQM2MF22BYOGIF47RZ2523YK7ZL7Z3CIIX6CCPZBWWLE6KJTXMD4SLO',
                'GBRIF2N52GVN3EXBBICD5F4L5VUFXK6S6VOUCF6T2DWPLOLGWEPPYZTF',
                'GC2HLBHG4Z7KV73OPKZD6EWXIXM5QOIZVKN5OS4V2HISDOJC3TUORLY4',
            ],
        },
    },
];

;// CONCATENATED MODULE: ./src/network/well-known.ts



const [PUBNET] = WELL_KNOWN;
/** Three changed letters already spell another name: "Test XYZ Network ; September 2015" is meant. */
const MOST_TYPOS = 2;
const VALIDATORS = new Map(WELL_KNOWN.flatMap((network) => Object.entries(network.validators).flatMap(([domain, keys]) => keys.map((key) => [key, { network, domain }]))));
function knownValidator(key) {
    return VALIDATORS.get(key);
}
function networkOfPassphrase(passphrase) {
    return WELL_KNOWN.find((network) => network.passphrase === passphrase);
}
/** The network whose passphrase this is, or nearly is. */
function networkMeantBy(passphrase) {
    return WELL_KNOWN.find((network) => areAlike(network.passphrase, passphrase));
}
/** Equal but for spacing, punctuation, case and a slip or two. */
function areAlike(one, other) {
    const [a, b] = [one, other].map((text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''));
    return Math.abs(a.length - b.length) <= MOST_TYPOS && (0,mod/* distance */.Io)(a, b) <= MOST_TYPOS;
}
function networkOfArchive(command) {
    return WELL_KNOWN.find(({ archives }) => archives.some((start) => command.includes(start)));
}
/** The network that most of a config's well-known validators belong to, or else most of its archives. */
function networkOfContent({ validators, archiveReads }) {
    return (commonest(validators.map(({ key }) => knownValidator(key)?.network)) ??
        commonest(archiveReads.map(({ value }) => networkOfArchive(value))));
}
/** A node that is merely listed may be somebody's mistake. One with a quorum set was heard voting. */
function networkOfSnapshot({ nodes }) {
    return commonest([...VALIDATORS].map(([key, { network }]) => (nodes.get(key)?.quorumSet ? network : undefined)));
}
function commonest(networks) {
    const votes = groupBy(networks.filter(Boolean), (network) => network);
    return [...votes.values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

;// CONCATENATED MODULE: ./src/network/fork.ts




/** A well-known network goes on without us, so a quorum of our own validators is a fork even if no snapshot shows it. */
function findFork(census, members, { fbas, sources, core }) {
    const { wellKnown: network, passphrase, standalone } = census;
    // A nearly right passphrase is another network, and a finding of its own.
    if (!network || standalone || (passphrase ?? network.passphrase) !== network.passphrase)
        return undefined;
    const validators = members.filter(({ votes, definition }) => votes && definition);
    const ours = new Set(validators.map(({ id }) => id));
    if (ours.size === 0 || core.some((id) => !ours.has(id)))
        return undefined;
    const quorumAmong = (more) => {
        const among = new Set([...ours, ...more]);
        const quorum = idsOf(fbas, greatestQuorum(fbas, Uint8Array.from(fbas.ids, (id) => Number(among.has(id)))));
        return quorum.some((id) => ours.has(id)) && !isTheNetwork(network, quorum) ? quorum : undefined;
    };
    const proven = quorumAmong([]);
    if (proven) {
        const doubt = passphrase === undefined ? 'no-passphrase' : network === PUBNET ? undefined : 'borrowed-passphrase';
        return { network, ids: proven, doubt };
    }
    // Peers that are assumed to mirror us may be ours too: by their home domain, or as the keys of hidden seeds.
    const assumed = fbas.ids.filter((id) => sources.get(id) === 'assumed');
    const colleagues = validators.flatMap(({ config }) => config.validators.filter(({ homeDomain }) => homeDomain && homeDomain === config.homeDomain).map(({ key }) => key));
    const anonymous = validators.filter(({ key }) => key === undefined).length;
    const guessed = quorumAmong(assumed.length <= anonymous ? assumed : colleagues.filter((id) => assumed.includes(id)));
    return guessed && { network, ids: guessed, doubt: 'assumed-peers' };
}
/** Those who hold the configs of most of a network's organizations are not apart from it. */
function isTheNetwork(network, quorum) {
    const known = quorum.flatMap((id) => knownValidator(id) ?? []).filter((found) => found.network === network);
    return 2 * unique(known.map(({ domain }) => domain)).length > Object.keys(network.validators).length;
}
/** The FBAS with one more node, a quorum by itself, that stands for the rest of the network. */
function withTheRest({ fbas, sources }, { network }) {
    const id = `the rest of ${network.name}`;
    const definitions = new Map(fbas.ids.map((each, node) => [each, fbas.definitions[node]]));
    definitions.set(id, [{ threshold: 1, validators: [id], innerQuorumSets: [] }]);
    return { fbas: createFbas(definitions), sources: new Map(sources).set(id, 'assumed'), core: [id] };
}
function isTheRest({ fork, core }, node) {
    return fork !== undefined && !fork.doubt && core[node] === 1;
}

;// CONCATENATED MODULE: ./src/network/identity/stated.ts

/** The key from the settings, else from the seed. */
function statedIdentity({ policy, label, source, config }) {
    const set = policy.nodes.find(({ file }) => file === label) ?? policy.nodes.find(({ file }) => file === source.path);
    if (set)
        return { key: set.key, identity: 'settings' };
    return config.seed.kind === 'known' ? { key: config.seed.key, identity: 'seed' } : undefined;
}
/** Whether a node that the config lists is the config's own. */
function isSelf({ seed }, listed, key) {
    return listed === SELF || listed === key || (seed.kind === 'known' && listed === seed.key);
}

;// CONCATENATED MODULE: ./src/network/naming.ts



/** Every name that the configs give each node, first one first. `self` names nobody outside its file. */
function configNames(members) {
    const names = new Map();
    const add = (id, name) => {
        if (name && name !== 'self')
            remember(names, id, () => new Set()).add(name);
    };
    for (const { config, id, key } of members) {
        for (const [named, name] of config.names)
            add(isSelf(config, named, key) ? (key ?? id) : named, name);
        if (config.seed.kind !== 'none')
            add(key ?? id, config.seed.name);
    }
    return names;
}
/** A name for each node that no other has: the configs', else its file's, else the snapshot's, else its key. */
function displayNames(ids, members, given, snapshot) {
    const files = new Map(members.toReversed().map(({ id, label }) => [id, label]));
    const plain = (id) => {
        const [name] = given.get(id) ?? [];
        return name ?? (files.has(id) ? fileStem(files.get(id)) : snapshot?.nodes.get(id)?.name || shortKey(id));
    };
    const qualified = (id) => files.has(id) && !given.has(id) ? files.get(id) : `${plain(id)} [${files.get(id) ?? shortKey(id)}]`;
    const names = new Map(ids.map((id) => [id, plain(id)]));
    for (const longer of [qualified, (id) => id]) {
        for (const alike of groupBy(ids, (id) => names.get(id)).values()) {
            if (alike.length === 1)
                continue;
            // The operator knows a node by the name in the configs, so the other bearers of that name give way.
            const named = alike.filter((id) => given.has(id));
            const keeper = longer === qualified && named.length === 1 ? named[0] : undefined;
            for (const id of alike)
                if (id !== keeper)
                    names.set(id, longer(id));
        }
    }
    return ids.map((id) => names.get(id));
}
function fileStem(label) {
    if (label.includes('#'))
        return label;
    return label.replace(/^.*\//, '').replace(/(\.(cfg|conf|toml|ya?ml|j2|tmpl|tpl|template))+$/, '') || label;
}

;// CONCATENATED MODULE: ./src/fbas/slices.ts
/** The paper's R_v. It can leave a threshold of 0, which the empty set satisfies. */
function removeNode(definition, node) {
    const validators = definition.validators.filter((id) => id !== node);
    return {
        threshold: Math.max(0, definition.threshold - (definition.validators.length - validators.length)),
        validators,
        innerQuorumSets: definition.innerQuorumSets.map((inner) => removeNode(inner, node)),
    };
}
/** The definition that stellar-core uses when it runs as this node: (2, {v}, {R_v(d)}). */
function transformFor(definition, node) {
    return { threshold: 2, validators: [node], innerQuorumSets: [removeNode(definition, node)] };
}
/** Whether the nodes hold one of the definition's slices, decided without listing them. */
function satisfies(definition, has) {
    let count = 0;
    for (const id of definition.validators)
        if (has(id))
            count++;
    for (const inner of definition.innerQuorumSets)
        if (satisfies(inner, has))
            count++;
    return count >= definition.threshold;
}
/** The definition without the inner sets that have no slice. */
function withoutDeadSets(definition) {
    const innerQuorumSets = definition.innerQuorumSets.filter((inner) => satisfies(inner, () => true));
    return { ...definition, innerQuorumSets: innerQuorumSets.map(withoutDeadSets) };
}
/** The paper's slice generation s(d). A slice can come twice if a node is listed twice or two thresholds are 0. */
function* generateSlices(definition) {
    const { threshold, validators, innerQuorumSets } = withoutDeadSets(definition);
    const entries = validators.length + innerQuorumSets.length;
    function* choose(from, needed, chosen) {
        if (needed === 0) {
            yield chosen;
            return;
        }
        for (let entry = from; entry + needed <= entries; entry++) {
            const inner = entry - validators.length;
            const parts = inner < 0 ? [[validators[entry]]] : generateSlices(innerQuorumSets[inner]);
            for (const part of parts)
                yield* choose(entry + 1, needed - 1, chosen.concat(part));
        }
    }
    yield* choose(0, threshold, []);
}

;// CONCATENATED MODULE: ./src/network/peers.ts



/** The keys that cannot vote in the group's network. A peer is assumed alive only if nothing says otherwise. */
function absentKeys(group, all, { foreign }) {
    const absent = new Map();
    // A standalone node waits for nobody.
    if (group.standalone)
        return absent;
    for (const { id, quorumSet } of foreign?.snapshot.nodes.values() ?? []) {
        if (quorumSet)
            absent.set(id, { reason: 'snapshot', network: foreign.network });
    }
    const passphraseOf = ({ passphrase, wellKnown }) => passphrase ?? wellKnown?.passphrase;
    const isApart = (other) => unique([group, other].map(passphraseOf).filter((each) => each !== undefined)).length > 1;
    const configs = [...all].flatMap(([home, members]) => members.map((member) => {
        const reason = home.standalone ? 'standalone' : isApart(home) ? 'passphrase' : member.votes ? '' : 'watcher';
        return { member, reason, isHere: home === group };
    }));
    for (const [key, found] of groupBy(configs, ({ member }) => member.key)) {
        if (key === undefined)
            continue;
        const { reason } = found.find((each) => each.reason === '') ?? found.find(({ isHere }) => isHere) ?? found[0];
        if (reason === '')
            absent.delete(key);
        else
            absent.set(key, { reason, configs: found.filter((each) => each.reason === reason).map(({ member }) => member) });
    }
    return absent;
}
function unknownPeersOf({ policy, snapshot }) {
    return policy.unknownPeers?.value ?? (snapshot ? 'offline' : 'mirror');
}
/**
 * The configs that are judged together, the validators first. Only validators speak for validators, so a watcher that
 * has to lend its own definition to a peer, or that is a quorum by itself, is judged with none but its like.
 */
function judgedTogether(census) {
    const { members, snapshot, absent } = census;
    const validators = members.filter(({ votes, definition }) => votes && definition);
    if (members.every(({ votes }) => votes))
        return [members];
    const lent = unique(validators.map(({ definition }) => definition)).flatMap(listedNodes);
    const spokenFor = new Set([...lent, ...validators.map(({ id }) => id), ...absent.keys()]);
    const lends = unknownPeersOf(census) === 'mirror';
    const apart = (member) => {
        const { id, votes, definition } = member;
        if (votes || !definition)
            return undefined;
        const isUnknown = (peer) => peer !== id && !spokenFor.has(peer) && !snapshot?.nodes.get(peer)?.quorumSet;
        return needsNobody(member) || (lends && listedNodes(definition).some(isUnknown)) ? definition : undefined;
    };
    const parts = groupBy(members, apart);
    const common = parts.get(undefined) ?? [];
    parts.delete(undefined);
    const watchers = [...parts.values()].sort((a, b) => b.length - a.length || b[0].config.validators.length - a[0].config.validators.length);
    if (watchers.length === 0 || common.some(({ definition }) => definition))
        return [common, ...watchers];
    return [[...watchers[0], ...common], ...watchers.slice(1)];
}
/** A watcher that is a quorum by itself follows no network, and has no vote with which to split one. */
function needsNobody({ id, votes, definition }) {
    return !votes && definition !== null && satisfies(definition, (node) => node === id);
}

;// CONCATENATED MODULE: ./src/network/assumptions.ts









/** What the figures of a network rest on, besides the files. */
function assumptionsOf(network, organizations) {
    const alone = network.members.filter(needsNobody);
    const sentences = [...(alone.length > 0 ? [] : aboutPeers(network)), ...aboutIdentity(network)];
    const unread = network.members.filter(({ definition }) => !definition);
    if (unread.length > 0)
        sentences.push(`the figures leave out ${labelsOf(unread)}, whose quorum set is unknown`);
    if (alone.length > 0 && !network.census.standalone) {
        sentences.push(`a watcher that needs nobody but itself follows no network, and is judged alone: ${labelsOf(alone)}`);
    }
    return [...sentences, ...aboutOrganizations(network, organizations)];
}
function* aboutPeers(network) {
    const { fbas, nodes, snapshot, census, down, policy } = network;
    const remedy = snapshot
        ? ''
        : '; for the real ones, run `stellar-quorum-lint snapshot pubnet|testnet|URL --output FILE` and name the file as `snapshot` in the settings';
    const assumed = [...nodes.keys()].filter((node) => nodes[node].source === 'assumed' && !isTheRest(network, node));
    const fates = groupBy(assumed, (node) => {
        const absence = census.absent.get(nodes[node].id);
        if (absence?.reason === 'snapshot')
            return `be offline, since the snapshot shows them voting in ${absence.network}`;
        return `${fbas.roots[node] === OFFLINE ? 'be offline, and so ill-behaved already' : 'mirror the quorum sets here'}${remedy}`;
    });
    for (const [fate, peers] of [...fates].sort().reverse()) {
        const lack = snapshot ? 'no quorum set in the snapshot' : 'no known quorum set';
        const who = `${count(peers.length, 'peer')} with ${lack} (${sortedNames(peers.map((node) => nodes[node].name))})`;
        yield `${who} ${peers.length === 1 ? 'is' : 'are'} assumed to ${fate}`;
    }
    if (policy.inactivePeers?.value === 'up' && !isEmpty(down)) {
        const who = sortedNames(membersOf(down).map((node) => nodes[node].name));
        yield `the peers that the snapshot shows as down (${who}) are assumed to return, as \`inactive-peers\` is \`up\``;
    }
}
function* aboutIdentity(network) {
    const inferred = network.members
        .filter(({ identity }) => identity === 'inferred')
        .map(({ label, key }) => {
        const name = nameOf(network, key);
        return fileStem(label) === name ? name : `${name} (${label})`;
    });
    if (inferred.length > 0) {
        const [keys, are, seeds] = inferred.length === 1 ? ['key', 'is', 'seed is'] : ['keys', 'are', 'seeds are'];
        const evidence = `the sibling configs${network.snapshot ? ' and the snapshot' : ''}`;
        yield `the ${keys} of ${sortedNames(inferred)} ${are} inferred from ${evidence}, as the ${seeds} hidden`;
    }
    const unknown = network.members.filter(({ identity, config, definition }) => identity === 'anonymous' && definition && config.isValidator === true);
    if (unknown.length > 0 && !network.census.standalone) {
        yield (`the validator's key is unknown in ${labelsOf(unknown)}, so ${unknown.length === 1 ? 'it' : 'each'} is taken ` +
            'as a node that no other config lists; give its key under `nodes` in the settings');
    }
}
function* aboutOrganizations(network, organizations) {
    const { fbas, nodes, members } = network;
    const { of, fromInnerSets, fromTable } = organizations;
    if (fromInnerSets.length > 0) {
        yield `each innermost set of [QUORUM_SET] counts as one organization: ${sortedNames(fromInnerSets)}`;
    }
    if (fromTable.length > 0) {
        yield `keys with no home domain here are put in the organizations that they are known for: ${sortedNames(fromTable)}`;
    }
    const listed = unique(fbas.gates.flatMap((gate) => gate.nodes));
    const bare = listed.filter((node) => !of.has(nodes[node].id) && !isTheRest(network, node));
    if (members.length > 0 && listed.length > 1 && bare.length > 0) {
        const who = sortedNames(bare.map((node) => nodes[node].name));
        yield `the organization of ${who} is unknown, so ${bare.length === 1 ? 'it' : 'each'} counts as one of its own`;
    }
}

;// CONCATENATED MODULE: ./src/fbas/trust-graph.ts





const listings = new WeakMap();
/**
 * Who lists whom, with gates as vertices after the nodes, so that a shared definition has its edges once. It has every
 * path of the trust graph, and more only where a listed node is in no slice. Larger components are sound in a search.
 */
function listingGraph(fbas) {
    return remember(listings, fbas, () => [
        ...Array.from(fbas.roots, (root) => (root === OFFLINE ? [] : [fbas.size + root])),
        ...fbas.gates.map((gate) => gate.nodes.concat(gate.inner.map((inner) => fbas.size + inner))),
    ]);
}
/** The smallest trust cluster that holds the nodes. With `through`, paths use only those nodes. */
function reach(fbas, from, through = allNodes(fbas)) {
    const graph = listingGraph(fbas);
    const pending = membersOf(from);
    const seen = setOf(graph.length, pending);
    while (pending.length > 0) {
        for (const next of graph[pending.pop()]) {
            if (seen[next] || (next < fbas.size && !through[next]))
                continue;
            seen[next] = 1;
            pending.push(next);
        }
    }
    return seen.slice(0, fbas.size);
}
/** The strongly connected components among these nodes, each before those that reach it. */
function componentsWithin(fbas, nodes) {
    const graph = listingGraph(fbas);
    const found = tarjan(graph.length, membersOf(nodes), (vertex) => vertex >= fbas.size || nodes[vertex] ? graph[vertex] : []);
    return found
        .map((component) => component.filter((vertex) => vertex < fbas.size && nodes[vertex]))
        .filter((component) => component.length > 0);
}
/** The quorums that lie inside one component. Every minimal quorum does, by the paper's lemma on components. */
function coreNodes(fbas, within = allNodes(fbas)) {
    const core = setOf(fbas.size);
    for (const component of componentsWithin(fbas, greatestQuorum(fbas, within))) {
        for (const node of membersOf(greatestQuorum(fbas, setOf(fbas.size, component))))
            core[node] = 1;
    }
    return core;
}
/** The components of the paper's trust graph, where u trusts v if v is in one of u's slices. */
function trustComponents(fbas) {
    const trusted = fbas.ids.map((id, node) => unique(fbas.definitions[node].flatMap((set) => nodesInSlices(removeNode(set, id)))).map((other) => fbas.numbers.get(other)));
    return tarjan(fbas.size, membersOf(allNodes(fbas)), (node) => trusted[node]);
}
function nodesInSlices(set) {
    if (set.threshold === 0 || !satisfies(set, () => true))
        return [];
    return set.validators.concat(set.innerQuorumSets.flatMap(nodesInSlices));
}
// With its own stack, because a chain of trust can be longer than the call stack is deep.
function tarjan(size, starts, successors) {
    const DONE = size + 1;
    const order = new Int32Array(size);
    const lowest = new Int32Array(size);
    const nextEdge = new Int32Array(size);
    const open = [];
    const components = [];
    let visited = 0;
    for (const start of starts) {
        const path = order[start] === 0 ? [start] : [];
        while (path.length > 0) {
            const vertex = path[path.length - 1];
            if (order[vertex] === 0) {
                order[vertex] = lowest[vertex] = ++visited;
                open.push(vertex);
            }
            const edges = successors(vertex);
            if (nextEdge[vertex] < edges.length) {
                const next = edges[nextEdge[vertex]];
                if (order[next] === 0)
                    path.push(next);
                else {
                    lowest[vertex] = Math.min(lowest[vertex], lowest[next]);
                    nextEdge[vertex]++;
                }
                continue;
            }
            path.pop();
            if (lowest[vertex] < order[vertex])
                continue;
            const component = open.splice(open.lastIndexOf(vertex));
            for (const member of component)
                lowest[member] = DONE;
            components.push(component.sort(ascending));
        }
    }
    return components;
}

;// CONCATENATED MODULE: ./src/network/snapshots/core.ts





/** Counting who relies on a component takes a pass over the network, and strays can be many. */
const MOST_CANDIDATES = 8;
/**
 * The component with a quorum that most of the snapshot's nodes rely on, before any config replaces a definition.
 * Our validators only fill in for those that the snapshot has no set for.
 */
function coreOf({ nodes }, members = []) {
    const definitions = new Map();
    for (const { id, votes, definition } of members)
        if (votes && definition)
            definitions.set(id, [definition]);
    for (const { id, quorumSet } of nodes.values())
        if (quorumSet)
            definitions.set(id, [quorumSet]);
    const fbas = createFbas(definitions);
    const alive = greatestQuorum(fbas, allNodes(fbas));
    const isPublished = (node) => Boolean(nodes.get(fbas.ids[node])?.quorumSet);
    const candidates = componentsWithin(fbas, coreNodes(fbas)).filter((component) => component.some(isPublished));
    if (candidates.length <= 1)
        return idsOf(fbas, setOf(fbas.size, candidates[0]));
    const near = new Set(members.flatMap(({ id, definition }) => [id, ...(definition ? listedNodes(definition) : [])]));
    const ranked = mostListed(fbas, candidates).map((component) => {
        const reliant = membersOf(minus(alive, greatestQuorum(fbas, minus(alive, component)))).filter(isPublished);
        const running = reliant.filter((node) => nodes.get(fbas.ids[node]).validating !== false);
        const ids = idsOf(fbas, component);
        return { ids, running: running.length, all: reliant.length, ours: Number(ids.some((id) => near.has(id))) };
    });
    return ranked.sort((a, b) => b.running - a.running || b.all - a.all || b.ours - a.ours)[0].ids;
}
function mostListed(fbas, components) {
    const listings = new Int32Array(fbas.size);
    for (const set of fbas.definitions.flat())
        for (const id of listedNodes(set))
            listings[fbas.numbers.get(id)]++;
    return components
        .map((nodes) => ({ nodes, weight: nodes.reduce((sum, node) => sum + listings[node], 0) }))
        .sort((a, b) => b.weight - a.weight)
        .slice(0, MOST_CANDIDATES)
        .map(({ nodes }) => setOf(fbas.size, nodes));
}
/** Whether the second snapshot shows the same network as the first: most of that one's core still votes in it. */
function isRefreshOf(old, now) {
    if (old.source.text === now.source.text)
        return true;
    const core = coreOf(old);
    return core.length === 0 || 2 * core.filter((id) => now.nodes.get(id)?.quorumSet).length > core.length;
}

;// CONCATENATED MODULE: ./src/network/definitions.ts








/** Each node's definition comes from its config, else from the snapshot, else from the assumption about peers. */
function gatherDefinitions(census, members, scope) {
    const analysed = members.filter(({ definition }) => definition);
    // A watcher that needs nobody is in no network, so nobody else is heard in its FBAS.
    const isAlone = analysed.length > 0 && analysed.every(needsNobody);
    const snapshot = isAlone ? undefined : census.snapshot;
    const configured = new Map();
    for (const { id, definition } of analysed)
        configured.set(id, unique([...(configured.get(id) ?? []), definition]));
    const mirrored = new Map();
    if (unknownPeersOf(census) === 'mirror' && !isAlone) {
        const lenders = analysed.some(({ votes }) => votes) ? analysed.filter(({ votes }) => votes) : analysed;
        for (const definition of unique(lenders.map((member) => member.definition))) {
            for (const id of listedNodes(definition))
                remember(mirrored, id, () => []).push(definition);
        }
    }
    const core = snapshot && analysed.length > 0 ? coreOf(snapshot, members) : [];
    const published = scope === 'own' ? [] : [...(snapshot?.nodes.values() ?? [])].filter((node) => node.quorumSet);
    const ids = new Set([...configured.keys(), ...core, ...published.map(({ id }) => id)]);
    const definitions = new Map();
    const sources = new Map();
    const visited = new Set();
    for (const id of ids) {
        const known = snapshot?.nodes.get(id)?.quorumSet;
        const absence = census.absent.get(id);
        const sets = configured.get(id) ?? (absence ? [] : known ? [known] : (mirrored.get(id) ?? []));
        definitions.set(id, sets);
        const isConfigured = configured.has(id) || (absence && absence.reason !== 'snapshot');
        sources.set(id, isConfigured ? 'config' : known ? 'snapshot' : 'assumed');
        for (const set of sets) {
            if (!visited.has(set))
                for (const listed of listedNodes(set))
                    ids.add(listed);
            visited.add(set);
        }
    }
    const fbas = createFbas(definitions);
    return { fbas: scope === 'core' ? quorumsInComponents(fbas) : fbas, sources, core };
}
function quorumsInComponents(fbas) {
    const core = trustComponents(fbas).flatMap((nodes) => membersOf(greatestQuorum(fbas, setOf(fbas.size, nodes))));
    return restrictTo(fbas, reach(fbas, setOf(fbas.size, core)));
}

;// CONCATENATED MODULE: ./src/network/grouping.ts




/** Sorts configs into networks: by the settings and the passphrase, else by the validators that they list. */
function groupConfigs(entries) {
    const byKind = groupBy(entries, ({ network, config }) => {
        if (config.standalone)
            return 'standalone';
        return network !== undefined ? 'named' : config.passphrase === undefined ? 'open' : 'passphrase';
    });
    const named = [...groupBy(byKind.get('named') ?? [], ({ network }) => network)].flatMap(([name, claimed]) => withinEntry(name, claimed));
    const groups = [...named, ...byPassphrase(byKind.get('passphrase') ?? [])];
    place(byKind.get('open') ?? [], groups);
    for (const entry of byKind.get('standalone') ?? []) {
        groups.push({ ...groupOf(entry.network ?? entry.label, [entry]), standalone: true });
    }
    const taken = new Set();
    return groups.map((group) => {
        const name = taken.has(group.name) ? `${group.name} (${group.entries[0].label})` : group.name;
        taken.add(name);
        return { ...group, name };
    });
}
function groupOf(name, entries) {
    const passphrase = entries.find(({ config }) => config.passphrase !== undefined)?.config.passphrase;
    const wellKnown = passphrase === undefined
        ? entries.map(({ config }) => networkOfContent(config)).find(Boolean)
        : networkMeantBy(passphrase);
    return { name, entries, passphrase, wellKnown, standalone: false };
}
function byPassphrase(entries) {
    return Array.from(groupBy(entries, ({ config }) => config.passphrase), ([passphrase, alike]) => groupOf(networkOfPassphrase(passphrase)?.name ?? (passphrase || 'empty passphrase'), alike));
}
/** The settings can part configs, but cannot make two passphrases hear each other. The commonest keeps the name. */
function withinEntry(name, entries) {
    const stated = entries.filter(({ config }) => config.passphrase !== undefined);
    const [, ...others] = byPassphrase(stated).sort((a, b) => b.entries.length - a.entries.length);
    const apart = new Set(others.flatMap((group) => group.entries));
    const kept = entries.filter((entry) => !apart.has(entry));
    return [groupOf(name, kept), ...others.map((group) => ({ ...group, name: `${name} (${group.name})` }))];
}
/** Puts each config that states no passphrase in one of the groups, or in a new one. */
function place(entries, groups) {
    if (entries.length === 0)
        return;
    const keys = new Map(groups.map((group) => [group, new Set(group.entries.flatMap(keysOf))]));
    const closest = (listed, among = [...keys.keys()]) => {
        const shared = among.map((group) => listed.filter((key) => keys.get(group).has(key)).length);
        const most = Math.max(0, ...shared);
        return most > 0 ? among[shared.indexOf(most)] : undefined;
    };
    const join = (entry, wellKnown) => {
        const isIt = (group) => group.wellKnown === wellKnown && (group.passphrase ?? wellKnown.passphrase) === wellKnown.passphrase;
        const homes = groups.filter(isIt);
        let home = closest(keysOf(entry), homes) ?? homes.find((group) => group.entries[0].network === undefined);
        if (home)
            home.entries.push(entry);
        else
            groups.push((home = groupOf(wellKnown.name, [entry])));
        keys.set(home, new Set([...(keys.get(home) ?? []), ...keysOf(entry)]));
    };
    const rest = [];
    for (const entry of entries) {
        const wellKnown = networkOfContent(entry.config);
        if (wellKnown)
            join(entry, wellKnown);
        else
            rest.push(entry);
    }
    // Siblings whose passphrase is a placeholder belong together, or a split between them would go unseen.
    for (const cluster of sharingKeys(rest, keysOf)) {
        const common = closest(unique(cluster.flatMap(keysOf)));
        if (common)
            for (const entry of cluster)
                (closest(keysOf(entry)) ?? common).entries.push(entry);
        else
            groups.push(groupOf(cluster[0].label, cluster));
    }
}
/** The keys that a config lists, and its own if that is stated. */
function keysOf(entry) {
    const keys = entry.config.validators.map(({ key }) => key).filter((key) => key !== SELF);
    return unique(keys.concat(statedIdentity(entry)?.key ?? []));
}
/** The items in clusters, of which no two have a key in common. */
function sharingKeys(items, keysIn) {
    const leaders = items.map((_, index) => index);
    const leaderOf = (index) => {
        while (leaders[index] !== index)
            index = leaders[index] = leaders[leaders[index]];
        return index;
    };
    const firstWith = new Map();
    items.forEach((item, index) => {
        for (const key of keysIn(item)) {
            if (!firstWith.has(key))
                firstWith.set(key, index);
            leaders[leaderOf(index)] = leaderOf(firstWith.get(key));
        }
    });
    return [...groupBy(items.keys(), leaderOf).values()].map((indices) => indices.map((index) => items[index]));
}

;// CONCATENATED MODULE: ./src/network/identity/evidence.ts



/** What some configs, and perhaps a snapshot, say about keys. */
class Evidence {
    snapshot;
    /** The keys that the configs list. */
    listed = new Set();
    names = new Map();
    named = new Map();
    domains = new Map();
    constructor(entries, snapshot) {
        this.snapshot = snapshot;
        for (const { config } of entries) {
            for (const { key, homeDomain } of config.validators) {
                if (key === SELF)
                    continue;
                this.listed.add(key);
                if (homeDomain)
                    remember(this.domains, key, () => new Set()).add(plainDomain(homeDomain));
            }
            for (const [key, name] of config.names) {
                if (key === SELF || name === 'self')
                    continue;
                remember(this.names, key, () => new Set()).add(name);
                remember(this.named, name, () => new Set()).add(key);
            }
        }
    }
    /** The keys that were heard voting. */
    published() {
        return [...(this.snapshot?.nodes.values() ?? [])].filter(({ quorumSet }) => quorumSet).map(({ id }) => id);
    }
    keysNamed(name) {
        return [...(this.named.get(name) ?? [])];
    }
    /** A snapshot's names are left out: they are written for people, and seldom as a config would. */
    hasOtherName(key, name) {
        return this.names.has(key) && !this.names.get(key).has(name);
    }
    domainsOf(key) {
        const elsewhere = this.snapshot?.nodes.get(key)?.homeDomain ?? knownValidator(key)?.domain;
        return [...(this.domains.get(key) ?? []), ...(elsewhere ? [plainDomain(elsewhere)] : [])];
    }
}
function plainDomain(domain) {
    return domain.toLowerCase().replace(/^www\./, '');
}

;// CONCATENATED MODULE: ./src/network/identity/inference.ts




/** Infers the keys of one network's hidden seeds. Each kind of clue is tried on the nearer evidence first. */
class Inference {
    taken;
    circles;
    leaveSelvesOut;
    keys = new Map();
    unknown;
    /** Those whose key is only the likeliest: the file may be another node that does not trust that one. */
    guessed = new Map();
    domains = new Map();
    constructor(hidden, taken, circles, 
    /** Some validator here leaves its own key out of its list, so one that stopped voting may have done so too. */
    leaveSelvesOut) {
        this.taken = taken;
        this.circles = circles;
        this.leaveSelvesOut = leaveSelvesOut;
        const bearers = groupBy(hidden, seedName);
        this.unknown = new Map(hidden.map((entry) => {
            const { validators, quorumSet } = entry.config;
            const name = seedName(entry);
            // A name that several files give themselves and none gives another is one more word for "self".
            const isGeneric = bearers.get(name).length > 1 && circles.every((each) => !each.keysNamed(name).length);
            const holdsSelf = quorumSet !== null && listedNodes(quorumSet).includes(SELF);
            const lists = new Set(validators.map(({ key }) => key));
            return [entry, { entry, name: isGeneric ? undefined : name, lists, holdsSelf }];
        }));
        // A key that is settled can leave another config with just one.
        while (this.unknown.size > 0 && this.round())
            ;
    }
    /** The snapshot's validators that a config may be, where no clue is conclusive. */
    possibleKeys(entry) {
        const [node, [evidence]] = [this.unknown.get(entry) ?? this.guessed.get(entry), this.circles];
        if (!node)
            return [];
        const published = evidence.published();
        const tellsDomains = published.some((key) => evidence.snapshot.nodes.get(key).homeDomain);
        const needsDomain = tellsDomains && entry.config.homeDomain !== undefined;
        // A file that does not vote is a watcher's, unless it has some mark of a validator's.
        const { isValidator, homeDomain } = entry.config;
        const isMarked = isValidator !== false || node.holdsSelf || homeDomain !== undefined;
        return published.filter((key) => !this.taken.has(key) &&
            (isMarked || (evidence.domainsOf(key).length === 0 && (!tellsDomains || node.lists.has(key)))) &&
            this.mayBe(node, key, evidence) &&
            (!needsDomain || evidence.listed.has(key) || evidence.domainsOf(key).length > 0));
    }
    round() {
        const byName = ({ name }, evidence) => (name ? evidence.keysNamed(name) : []);
        const ofDomain = (keysIn) => {
            return (node, evidence) => {
                const own = this.ownDomains(node, evidence);
                const leftOut = own.length > 0 ? this.leftOut(node, keysIn(evidence)) : [];
                return leftOut.filter((key) => evidence.domainsOf(key).some((domain) => own.includes(domain)));
            };
        };
        const [amongSiblings, inSnapshot] = [ofDomain(({ listed }) => listed), ofDomain((each) => each.published())];
        // Several files may be one node, but where each could as well be listing itself, that is no conclusion.
        const twins = (claimants) => claimants.every(({ holdsSelf }) => holdsSelf);
        const steps = [
            (evidence) => this.settle(this.claims(byName, evidence, () => true), () => true),
            ...[amongSiblings, inSnapshot].map((clue) => (evidence) => this.settle(this.claims(clue, evidence, twins), (_, node) => node.holdsSelf)),
            (evidence) => this.settle(this.claimsByElimination(evidence), (key) => evidence.domainsOf(key).length > 0),
        ];
        return steps.some((step) => this.circles.some(step));
    }
    /** The keys that the clue leaves as the only one for some config. */
    claims(clue, evidence, mayShare) {
        const claims = new Map();
        for (const node of this.unknown.values()) {
            const keys = clue(node, evidence).filter((key) => this.mayBe(node, key, evidence));
            if (keys.length === 1)
                remember(claims, keys[0], () => []).push(node);
        }
        return new Map([...claims].filter(([, claimants]) => claimants.length === 1 || mayShare(claimants)));
    }
    /** The one key that a file leaves out at all. It may just not trust that one, so this takes the most care. */
    claimsByElimination(evidence) {
        const clue = (node) => node.entry.config.isValidator !== false || node.holdsSelf || this.leaveSelvesOut
            ? this.leftOut(node, evidence.listed)
            : [];
        const claims = this.claims(clue, evidence, () => false);
        const running = evidence.published().filter((key) => evidence.snapshot.nodes.get(key).validating !== false);
        const strangers = unique([...evidence.listed, ...running]).filter((key) => !this.taken.has(key) && !claims.has(key));
        const theirs = new Set(strangers.flatMap((key) => evidence.domainsOf(key)));
        // A file that names no domain is taken for an organization's node only if the files here are all of its nodes.
        return new Map([...claims].filter(([key, [{ entry }]]) => entry.config.homeDomain || !evidence.domainsOf(key).some((each) => theirs.has(each))));
    }
    settle(claims, isSure) {
        for (const [key, claimants] of claims) {
            this.taken.add(key);
            for (const node of claimants) {
                this.keys.set(node.entry, key);
                this.unknown.delete(node.entry);
                if (!isSure(key, node))
                    this.guessed.set(node.entry, node);
            }
        }
        return claims.size > 0;
    }
    leftOut({ entry, lists }, keys) {
        return entry.config.quorumSet ? [...keys].filter((key) => !lists.has(key) && !this.taken.has(key)) : [];
    }
    /** A key that is known under another name or domain is not ours. */
    mayBe(node, key, evidence) {
        if ((node.holdsSelf && node.lists.has(key)) || (node.name && evidence.hasOtherName(key, node.name)))
            return false;
        const [own, known] = [this.ownDomains(node, evidence), evidence.domainsOf(key)];
        const within = (a, b) => `.${a}`.endsWith(`.${b}`);
        return own.length === 0 || known.length === 0 || known.some((a) => own.some((b) => within(a, b) || within(b, a)));
    }
    /** A config may say "sdf" where the snapshot says "www.stellar.org"; the validators that it puts there tell. */
    ownDomains(node, evidence) {
        const { homeDomain, validators } = node.entry.config;
        if (!homeDomain)
            return [];
        const known = remember(this.domains, evidence, () => new Map());
        return remember(known, node, () => {
            const colleagues = validators.filter((validator) => validator.homeDomain === homeDomain);
            return unique([plainDomain(homeDomain), ...colleagues.flatMap(({ key }) => evidence.domainsOf(key))]);
        });
    }
}
function seedName({ config: { seed } }) {
    return seed.kind === 'none' || seed.name === 'self' ? undefined : seed.name;
}

;// CONCATENATED MODULE: ./src/network/identity.ts







/** Works out which node each config is. */
function identify(uses) {
    const groups = [...uses.keys()];
    const keysIn = ({ entries }) => entries.flatMap(keysOf);
    const families = groups.length > 1 ? sharingKeys(groups, keysIn) : [groups];
    const known = new Map();
    const evidenceOf = (kin) => remember(known, kin, () => {
        const snapshot = kin.map((group) => uses.get(group).own).find(Boolean);
        return new Evidence(kin.flatMap(({ entries }) => entries), snapshot);
    });
    const members = new Map();
    for (const family of families) {
        for (const group of family) {
            // A config that has left its network is still the node that it was. One that lists no key may have left any.
            const circles = () => {
                const kin = group.standalone || keysIn(group).length > 0 ? family : groups;
                return [evidenceOf([group]), ...(kin.length > 1 ? [evidenceOf(kin)] : [])];
            };
            members.set(group, identity_membersOf(group.entries, circles, uses.get(group).own));
        }
    }
    return members;
}
function identity_membersOf(entries, circles, snapshot) {
    const stated = entries.map(statedIdentity);
    const hidden = entries.filter(({ config }, i) => !stated[i] && config.seed.kind === 'hidden');
    const taken = new Set(stated.map((identity) => identity?.key));
    const leavesItselfOut = ({ config }, i) => config.isValidator === true && !config.validators.some(({ key }) => key === stated[i]?.key);
    const inference = hidden.length > 0 ? new Inference(hidden, taken, circles(), entries.some(leavesItselfOut)) : undefined;
    const nodes = entries.map((entry, i) => {
        const key = inference?.keys.get(entry);
        const identity = stated[i] ?? { key, identity: key ? 'inferred' : 'anonymous' };
        return { ...entry, ...identity, votes: mayVote(entry.config, identity.key) };
    });
    let spokenOf;
    const shared = new Map();
    return nodes.map((node, i) => {
        const { key, identity, votes, label } = node;
        const keepsKey = key !== undefined && (votes || !(spokenOf ??= validatorKeys(nodes, snapshot)).has(key));
        const id = keepsKey ? key : label;
        const config = identity === 'settings' ? refuseSelfListing(node.config, key) : node.config;
        const own = config.quorumSet && renameNodes(config.quorumSet, (each) => (isSelf(config, each, key) ? id : each));
        const definition = own && remember(shared, canonicalForm(own), () => own);
        return { ...node, config, id, definition, mayBe: inference?.possibleKeys(entries[i]) ?? [] };
    });
}
/** The keys that vote, or that another node counts on to. */
function validatorKeys(nodes, snapshot) {
    const others = (listed, own) => listed.filter((key) => key !== own);
    const published = [...(snapshot?.nodes.values() ?? [])].filter(({ quorumSet }) => quorumSet);
    const listers = new Map();
    for (const { id, quorumSet } of published)
        remember(listers, quorumSet, () => []).push(id);
    return new Set([
        ...nodes.filter(({ votes }) => votes).map(({ key }) => key),
        ...nodes.flatMap(({ key, config }) => others(unique(config.validators.map((each) => each.key)), key)),
        ...[...listers].flatMap(([set, ids]) => others(listedNodes(set), ids.length === 1 ? ids[0] : undefined)),
    ]);
}
/** Where NODE_IS_VALIDATOR is open or may only seem to be missing, a node that has a key of its own may vote. */
function mayVote({ isValidator, quorumSet, problems, seed }, key) {
    if (isValidator)
        return true;
    const isDamaged = !quorumSet || problems.some(({ rule }) => rule === 'syntax' || rule === 'invalid-option');
    return (isValidator === null || isDamaged) && (key !== undefined || seed.kind !== 'none');
}
// The file alone cannot show this refusal, since its seed is elsewhere.
function refuseSelfListing(config, key) {
    const listed = config.validators.find((validator) => validator.key === key);
    if (!listed || !config.quorumSet || !listedNodes(config.quorumSet).includes(SELF))
        return config;
    const problem = {
        rule: 'invalid-validator',
        message: 'the node is in its quorum set twice: as itself, and by the key that the settings give it',
        help: 'remove this entry, or correct `nodes` in the settings',
        span: listed.span,
        refuses: true,
    };
    return { ...config, starts: false, problems: [...config.problems, problem] };
}

;// CONCATENATED MODULE: ./src/network/organizations.ts



function findOrganizations(ids, members, snapshot) {
    const configured = new Map();
    for (const { id, key, config } of members) {
        if (config.homeDomain)
            for (const own of [id, key ?? id])
                remember(configured, own, () => config.homeDomain);
    }
    for (const { config } of members) {
        for (const { key, homeDomain } of config.validators)
            if (homeDomain)
                remember(configured, key, () => homeDomain);
    }
    // A config may say "sdf" where the snapshot says "www.stellar.org". Counting them as two would overstate safety.
    const sameAs = new Map();
    const resolve = (name) => (sameAs.has(name) ? resolve(sameAs.get(name)) : name);
    const domainOfId = new Map();
    for (const id of ids) {
        const { homeDomain, organizationId } = snapshot?.nodes.get(id) ?? {};
        const own = configured.get(id);
        if (own && homeDomain && resolve(homeDomain) !== resolve(own))
            sameAs.set(resolve(homeDomain), resolve(own));
        const domain = own ?? homeDomain;
        if (domain && organizationId)
            remember(domainOfId, organizationId, () => domain);
    }
    const of = new Map();
    const aliases = new Map();
    for (const id of ids) {
        const { homeDomain, organizationId } = snapshot?.nodes.get(id) ?? {};
        const names = [configured.get(id), homeDomain, domainOfId.get(organizationId ?? ''), organizationId];
        const known = names.filter((name) => Boolean(name));
        if (known.length === 0)
            continue;
        const organization = resolve(known[0]);
        of.set(id, organization);
        for (const name of known)
            remember(aliases, organization, () => new Set()).add(name);
    }
    const withDomain = new Set(of.keys());
    const innerSets = addInnerSets(of, members);
    // A snapshot alone is taken as it is.
    const fromTable = members.length > 0 ? addWellKnown(ids, withDomain, { of, aliases }) : [];
    const left = new Set(of.values());
    return { of, aliases, fromInnerSets: innerSets.filter((name) => left.has(name)), fromTable };
}
/** Joins the keys that the table puts in one organization, where some of them have no home domain here. */
function addWellKnown(ids, withDomain, { of, aliases }) {
    const added = [];
    for (const [domain, keys] of groupBy(ids, (id) => knownValidator(id)?.domain)) {
        if (domain === undefined || keys.every((key) => withDomain.has(key)))
            continue;
        const names = unique(keys.flatMap((key) => of.get(key) ?? []));
        if (names.length === 1 && keys.every((key) => of.has(key)))
            continue;
        const name = of.get(keys.find((key) => withDomain.has(key)) ?? '') ?? names[0] ?? domain;
        for (const [id, old] of of)
            if (names.includes(old))
                of.set(id, name);
        for (const key of keys)
            of.set(key, name);
        aliases.set(name, new Set([domain, ...names, ...names.flatMap((each) => [...(aliases.get(each) ?? [])])]));
        added.push(name);
    }
    return added;
}
// Set names are local to a file, so two of one name are one organization only if they share a node.
function addInnerSets(of, members) {
    const taken = new Set(of.values());
    const ours = new Set(members.map(({ config }) => config.homeDomain));
    const setNames = new Map();
    for (const member of members.filter(({ definition }) => definition)) {
        for (const [name, listed] of groupBy(member.config.validators, ({ innerSet }) => innerSet)) {
            const ids = listed.map(({ key }) => (isSelf(member.config, key, member.key) ? member.id : key));
            const unplaced = ids.filter((id) => !of.has(id));
            if (name === undefined || unplaced.length === 0)
                continue;
            const others = unique(ids.flatMap((id) => of.get(id) ?? []));
            // A set that holds one of our nodes, and no node known to be another's, is that node's organization.
            const isOurs = others.length === 1 && ours.has(others[0]);
            // "If 1 crashes" would not read as a name.
            const shown = /\p{L}/u.test(name) ? name : `QUORUM_SET.${name}`;
            let label = isOurs ? others[0] : others.find((other) => setNames.get(other) === name);
            label ??= taken.has(shown) ? `${shown} (${member.label})` : shown;
            taken.add(label);
            remember(setNames, label, () => name);
            for (const id of unplaced)
                of.set(id, label);
        }
    }
    return [...setNames.keys()];
}

;// CONCATENATED MODULE: ./src/network/snapshots.ts




/** A snapshot is of one network. `extra` are given to all, after the one that their settings name. */
function assignSnapshots(groups, extra) {
    const uses = new Map(groups.map((group) => [group, {}]));
    const named = groupBy(groups, ({ entries }) => entries[0].snapshot);
    for (const [snapshot, offered] of [...named, ...extra.map((each) => [each, groups])]) {
        if (!snapshot)
            continue;
        const open = offered.filter((group) => !group.standalone && !uses.get(group).own);
        const takers = takersOf(snapshot, open);
        const network = networkOfSnapshot(snapshot)?.name ?? takers[0]?.name;
        for (const group of open) {
            if (takers.includes(group))
                uses.set(group, { own: snapshot });
            else if (takers.length > 0 && group.passphrase !== undefined && !sharePassphrase(takers, group)) {
                uses.get(group).foreign ??= { snapshot, network };
            }
        }
    }
    return uses;
}
function sharePassphrase(groups, { passphrase }) {
    return groups.some((group) => (group.passphrase ?? group.wellKnown?.passphrase ?? passphrase) === passphrase);
}
function takersOf(snapshot, groups) {
    const shared = new Map(groups.map((group) => [group, unique(group.entries.flatMap(keysOf)).filter((key) => snapshot.nodes.has(key))]));
    const related = groups.filter((group) => shared.get(group).length > 0);
    const wellKnown = networkOfSnapshot(snapshot);
    if (wellKnown) {
        return groups.filter((group) => group.wellKnown ? group.wellKnown === wellKnown : group.passphrase === undefined && related.includes(group));
    }
    // It does not say its passphrase. It is taken to be that of most configs, of those that have peers in it.
    const stated = new Set(groups.flatMap(({ entries }) => entries.map((entry) => statedIdentity(entry)?.key)));
    const hasPeers = (group) => {
        const hidden = group.entries.filter((entry) => entry.config.isValidator && !statedIdentity(entry));
        return Number(shared.get(group).filter((key) => !stated.has(key)).length > hidden.length);
    };
    const [best] = related
        .filter(({ passphrase }) => passphrase !== undefined)
        .sort((a, b) => hasPeers(b) - hasPeers(a) || b.entries.length - a.entries.length);
    return related.filter(({ passphrase }) => passphrase === undefined || passphrase === best.passphrase);
}

;// CONCATENATED MODULE: ./src/network/assemble.ts












/** The model, step by step: who hears whom, which snapshot is of them, who each config is, and who cannot vote. */
function assemble(project, scope) {
    const entries = project.files.flatMap(({ configs, policy, network, snapshot }) => configs.map((config) => ({ ...config, policy, network, snapshot })));
    const uses = assignSnapshots(groupConfigs(entries), project.snapshots);
    const identified = identify(uses);
    const censuses = Array.from(uses, ([group, use]) => {
        const { name, passphrase, wellKnown, standalone } = group;
        const members = identified.get(group);
        const absent = absentKeys(group, identified, use);
        return { name, passphrase, wellKnown, standalone, policy: members[0].policy, members, snapshot: use.own, absent };
    });
    const networks = censuses
        .filter(({ members }) => members.some(({ definition }) => definition))
        .flatMap((census) => judgedTogether(census).map((members, i) => buildNetwork(i === 0 ? census.name : `${census.name} (${members[0].label})`, census, members, scope)));
    for (const snapshot of project.snapshots.filter((each) => !networks.some((network) => network.snapshot === each))) {
        networks.push(snapshotAlone(snapshot.source.path, snapshot, project.settings.policy, scope));
    }
    const byLabel = new Map(censuses.flatMap(({ members }) => members).map((member) => [member.label, member]));
    return { members: entries.map(({ label }) => byLabel.get(label)), censuses, networks };
}
function snapshotAlone(name, snapshot, policy, scope) {
    const census = { name, policy, snapshot, standalone: false, members: [], absent: new Map() };
    return buildNetwork(name, census, [], scope === 'own' ? 'all' : scope);
}
function buildNetwork(name, census, members, scope) {
    const { policy, snapshot } = census;
    const gathered = gatherDefinitions(census, members, scope);
    const fork = findFork(census, members, gathered);
    const { fbas, sources, core } = fork && !fork.doubt ? withTheRest(gathered, fork) : gathered;
    const given = configNames(members);
    const names = displayNames(fbas.ids, members, given, snapshot);
    const everyId = unique([...fbas.ids, ...(snapshot?.nodes.keys() ?? [])]);
    const organizations = findOrganizations(everyId, members, snapshot);
    const taken = new Set(organizations.of.values());
    const nodes = fbas.ids.map((id, node) => {
        const { country, provider } = snapshot?.nodes.get(id) ?? {};
        const alone = taken.has(names[node]) ? `${names[node]} (alone)` : names[node];
        const organization = organizations.of.get(id) ?? alone;
        return { id, name: names[node], organization, country, provider, source: sources.get(id) };
    });
    const aliases = new Map();
    const alias = (id, ...texts) => {
        for (const text of texts)
            if (text)
                remember(aliases, text, () => new Set()).add(id);
    };
    for (const id of everyId) {
        alias(id, id, snapshot?.nodes.get(id)?.name, ...(given.get(id) ?? []));
        const organization = organizations.of.get(id);
        if (organization)
            alias(id, organization, ...(organizations.aliases.get(organization) ?? []));
    }
    for (const { id, name: shown, organization } of nodes)
        alias(id, shown, organization);
    for (const { id, label } of members)
        alias(id, label);
    const numbersOf = (ids) => unique(ids.flatMap((id) => fbas.numbers.get(id) ?? []));
    const own = numbersOf(members.filter(({ definition }) => definition).map(({ id }) => id));
    // Our own nodes are about to run these configs, whatever state the snapshot found them in.
    const down = Uint8Array.from(nodes, ({ id, source }, node) => Number(source !== 'config' && fbas.roots[node] !== OFFLINE && snapshot?.nodes.get(id)?.validating === false));
    const network = {
        name,
        policy,
        census,
        members,
        snapshot,
        fbas,
        nodes,
        own,
        core: setOf(fbas.size, numbersOf(core)),
        down,
        fork,
        aliases,
        assumptions: [],
    };
    network.assumptions = assumptionsOf(network, organizations);
    return network;
}

;// CONCATENATED MODULE: ./src/fbas/search/knapsack.ts
function offer(units, cost, moreUnits = units, moreCost = cost) {
    return { units, cost, moreUnits, moreCost };
}
/** The least that `need` units cost. `taken` receives, for each offer, 0 (left), 1 (`units`) or 2 (`moreUnits`). */
function cheapest(offers, need, taken) {
    // What is free is always taken, and that usually leaves single units to sort.
    const steps = [];
    let single = true;
    for (let index = 0; index < offers.length; index++) {
        let { units, cost, moreUnits } = offers[index];
        const { moreCost } = offers[index];
        if (taken)
            taken[index] = moreCost === 0 ? 2 : cost === 0 ? 1 : 0;
        if (moreCost === 0) {
            need -= moreUnits;
            continue;
        }
        if (cost === 0) {
            need -= units;
            units = moreUnits -= units;
            cost = moreCost;
        }
        if (cost === Infinity || moreUnits === 0)
            continue;
        single &&= moreUnits === 1;
        steps.push({ units, cost, moreUnits, moreCost, index });
    }
    if (need <= 0)
        return 0;
    return single ? cheapestSingles(steps, need, taken) : cheapestMix(steps, need, taken);
}
function cheapestSingles(steps, need, taken) {
    if (steps.length < need)
        return Infinity;
    steps.sort((a, b) => a.cost - b.cost);
    let total = 0;
    for (let i = 0; i < need; i++) {
        total += steps[i].cost;
        if (taken)
            taken[steps[i].index]++;
    }
    return total;
}
function cheapestMix(steps, need, taken) {
    const best = new Array(need + 1).fill(Infinity);
    best[0] = 0;
    const choices = taken && steps.map(() => new Uint8Array(need + 1));
    steps.forEach(({ units, cost, moreUnits, moreCost }, step) => {
        for (let have = need; have > 0; have--) {
            const some = best[Math.max(0, have - units)] + cost;
            const more = best[Math.max(0, have - moreUnits)] + moreCost;
            if (Math.min(some, more) >= best[have])
                continue;
            best[have] = Math.min(some, more);
            if (choices)
                choices[step][have] = some <= more ? 1 : 2;
        }
    });
    for (let step = steps.length - 1, left = need; choices && step >= 0 && left > 0; step--) {
        const choice = choices[step][left];
        taken[steps[step].index] += choice;
        if (choice > 0)
            left -= choice === 1 ? steps[step].units : steps[step].moreUnits;
    }
    return best[need];
}

;// CONCATENATED MODULE: ./src/fbas/search/deadline.ts
class OutOfTime extends Error {
}
const PROGRESS_INTERVAL_MS = 100;
const SHORTEST_TURN_MS = 20;
const TURN_SHARE = 0.05;
/** The time limit that all searches of one run share. */
class Deadline {
    onProgress;
    /** What is being worked on, for the progress line. */
    task = '';
    end;
    turnEnd;
    nextProgress;
    constructor(seconds = Infinity, onProgress) {
        this.onProgress = onProgress;
        const now = performance.now();
        this.end = now + seconds * 1000;
        this.nextProgress = now + PROGRESS_INTERVAL_MS;
    }
    /** A part of the time that is left, for work that must not starve what comes after it. */
    share(fraction) {
        const part = new Deadline((Math.max(0, this.end - performance.now()) * fraction) / 1000, this.onProgress);
        part.task = this.task;
        part.nextProgress = this.nextProgress;
        return part;
    }
    /** Gives the work a short turn, even past the limit, so that one hard search leaves the others some bounds. */
    briefly(work) {
        const now = performance.now();
        this.turnEnd = now + Math.max(SHORTEST_TURN_MS, (this.end - now) * TURN_SHARE);
        try {
            work();
        }
        finally {
            this.turnEnd = undefined;
        }
    }
    isOver() {
        return this.turnEnd === undefined && performance.now() >= this.end;
    }
    /** Called at every step of a search; throws OutOfTime once the limit has passed. */
    tick() {
        const now = performance.now();
        if (now >= (this.turnEnd ?? this.end))
            throw new OutOfTime();
        if (now < this.nextProgress)
            return;
        this.nextProgress = now + PROGRESS_INTERVAL_MS;
        this.onProgress?.(this.task);
    }
}
/** A limit in steps, so that where exact work gives way to sampling does not depend on the machine. */
class StepLimit extends Deadline {
    outer;
    steps;
    constructor(outer, steps) {
        super();
        this.outer = outer;
        this.steps = steps;
    }
    tick() {
        this.outer.tick();
        if (this.steps-- <= 0)
            throw new OutOfTime();
    }
    /** Gives up at once on work that is expected to take more steps than are left. */
    expect(steps) {
        if (steps > this.steps)
            throw new OutOfTime();
    }
}
/** The result of the work, or undefined if time ran out. */
function inTime(work) {
    try {
        return work();
    }
    catch (error) {
        if (error instanceof OutOfTime)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/fbas/search/minimum.ts

function isExact({ atLeast, witness }) {
    return atLeast === (witness?.size ?? Infinity);
}
/** Raises the budget until a set is found, so that every step proves a bound that survives a time-out. */
function deepen(attempt, known, largest, deadline) {
    let { atLeast, witness } = known;
    inTime(() => {
        while (atLeast < (witness?.size ?? Infinity)) {
            deadline.tick();
            const found = attempt(atLeast);
            if (typeof found !== 'number')
                witness = found;
            else
                atLeast = atLeast >= largest ? Infinity : found;
        }
    });
    return { atLeast: Math.min(atLeast, witness?.size ?? Infinity), witness };
}
/** Sums of shares are not exact, and a bound must never round up past the truth. */
function roundUp(cost) {
    return Math.max(0, Math.ceil(cost - 1e-6));
}

;// CONCATENATED MODULE: ./src/fbas/blocking/robustness.ts





const NONE = -1;
/** Lower bounds on the crashes that leave a node of the quorum `alive` without a slice, knock-on effects aside. */
class BlockingCosts {
    fbas;
    groups;
    alive;
    spared;
    /** The nodes of the quorum by their root. */
    users;
    costs = new Map();
    constructor(fbas, groups, alive, spared) {
        this.fbas = fbas;
        this.groups = groups;
        this.alive = alive;
        this.spared = spared;
        this.users = groupBy(membersOf(alive), (node) => fbas.roots[node]);
    }
    ofRoot(root) {
        const { alternatives, inner } = this.fbas.gates[root];
        if (!alternatives)
            return roundUp(this.cost(root, this.soleGroup(root)));
        // All its definitions must fall, and one that another node follows stands until that node has crashed.
        const backers = inner.flatMap((gate) => this.users.get(gate) ?? []);
        return inner.reduce((most, gate) => Math.max(most, roundUp(this.cost(gate, NONE))), this.toCrash(backers));
    }
    /** The crashes that take down all these nodes directly. */
    toCrash(nodes) {
        return nodes.some((node) => this.spared[node])
            ? Infinity
            : unique(nodes.map((node) => this.groups.of[node])).length;
    }
    /** The groups of a cheapest way to block the root, or none if there is no way. */
    cheapestGroups(root) {
        const { alternatives, inner } = this.fbas.gates[root];
        const toughest = (a, b) => (this.cost(b, NONE) > this.cost(a, NONE) ? b : a);
        const top = alternatives ? inner.reduce(toughest) : root;
        const kept = this.soleGroup(root);
        const collect = (gate) => {
            const taken = [];
            const bundles = this.groups.bundles[gate];
            if (cheapest(this.offers(gate, kept), this.toBlock(gate), taken) === 0)
                return [];
            return bundles
                .filter((_, i) => taken[i] === 2)
                .map(({ group }) => group)
                .concat(this.fbas.gates[gate].inner.filter((_, i) => taken[bundles.length + i]).flatMap(collect));
        };
        return this.cost(top, kept) === Infinity ? [] : unique(collect(top));
    }
    // A node that has crashed is not blocked, so a definition that one group follows is blocked by others or not at all.
    soleGroup(root) {
        const [first, ...rest] = this.users.get(root);
        return rest.every((node) => this.groups.of[node] === this.groups.of[first]) ? this.groups.of[first] : NONE;
    }
    cost(gate, kept) {
        const compute = () => cheapest(this.offers(gate, kept), this.toBlock(gate));
        const mayList = this.fbas.gates[gate].inner.length > 0 || this.groups.bundles[gate].some((b) => b.group === kept);
        return kept !== NONE && mayList ? compute() : remember(this.costs, gate, compute);
    }
    toBlock(gate) {
        const { nodes, inner, threshold } = this.fbas.gates[gate];
        return nodes.length + inner.length - threshold + 1;
    }
    offers(gate, kept) {
        const offers = this.groups.bundles[gate].map(({ group, nodes }) => {
            let down = 0;
            for (const node of nodes)
                down += 1 - this.alive[node];
            const price = group === kept || this.spared[nodes[0]] ? Infinity : this.groups.share[group];
            return offer(down, 0, nodes.length, price);
        });
        for (const inner of this.fbas.gates[gate].inner)
            offers.push(offer(1, this.cost(inner, kept)));
        return offers;
    }
}
/** Peels off every node that `budget` crashes might block, counting those peeled before as down. */
function robustQuorum(fbas, groups, alive, spared, budget, deadline) {
    for (let nodes = alive;;) {
        deadline.tick();
        const costs = new BlockingCosts(fbas, groups, nodes, spared);
        const weak = [];
        let fallsAt = Infinity;
        for (const [root, users] of costs.users) {
            const cost = costs.ofRoot(root);
            if (cost <= budget)
                weak.push(users);
            fallsAt = Math.min(fallsAt, cost);
        }
        if (weak.length === 0)
            return { nodes, fallsAt, toCrash: costs.toCrash(membersOf(nodes)) };
        nodes = greatestQuorum(fbas, withoutNodes(nodes, weak.flat()));
    }
}

;// CONCATENATED MODULE: ./src/fbas/groups.ts




function createGroups(fbas, labelOf) {
    const members = [...groupBy(range(fbas.size), labelOf).values()];
    const of = new Int32Array(fbas.size);
    members.forEach((nodes, group) => nodes.forEach((node) => (of[node] = group)));
    const bundles = fbas.gates.map((gate) => Array.from(groupBy(gate.nodes, (node) => of[node]), ([group, nodes]) => ({ group, nodes })));
    const share = new Float64Array(members.length).fill(1);
    for (const top of unique(unique(fbas.roots).flatMap((root) => alternativesOf(fbas, root)))) {
        const counts = new Map();
        const visit = (gate) => {
            for (const { group } of bundles[gate])
                counts.set(group, (counts.get(group) ?? 0) + 1);
            fbas.gates[gate].inner.forEach(visit);
        };
        visit(top);
        for (const [group, count] of counts)
            share[group] = Math.min(share[group], 1 / count);
    }
    const twins = twinsOf(fbas);
    const kinds = new Map();
    const kind = Int32Array.from(members, (nodes, group) => remember(kinds, String(nodes.map((node) => twins[node]).sort(ascending)), () => group));
    return { of, members, bundles, share, kind };
}
const singles = new WeakMap();
function singleNodes(fbas) {
    return remember(singles, fbas, () => createGroups(fbas, (node) => node));
}
/** The top gates of the definitions that a node with this root may follow. */
function alternativesOf(fbas, root) {
    if (root === OFFLINE)
        return [];
    return fbas.gates[root].alternatives ? fbas.gates[root].inner : [root];
}
function groupsIn(groups, nodes) {
    return unique(membersOf(nodes).map((node) => groups.of[node]));
}
function nodesOf(groups, chosen) {
    return setOf(groups.of.length, chosen.flatMap((group) => groups.members[group]));
}
/** The groups that stand just as this one does: of its kind, and with twins that are in the same given sets. */
function likeGroups(fbas, groups, group, sets) {
    const twins = twinsOf(fbas);
    const standing = (other) => groups.members[other]
        .map((node) => `${twins[node]}:${sets.map((set) => set[node])}`)
        .sort()
        .join();
    const own = standing(group);
    return range(groups.members.length).filter((other) => groups.kind[other] === groups.kind[group] && standing(other) === own);
}

;// CONCATENATED MODULE: ./src/fbas/search/witness.ts



// Published checkers have been wrong, so no witness is trusted until the definitions as given confirm it.
// Nothing here uses the gates that the searches work on.
function nodesWithoutSlice(fbas, nodes, present) {
    const has = (id) => present[fbas.numbers.get(id)] === 1;
    const known = new Map();
    return membersOf(nodes).filter((node) => !fbas.definitions[node].some((set) => remember(known, set, () => satisfies(set, has))));
}
function confirmSplit(fbas, deleted, [first, second]) {
    const isQuorum = (nodes) => !isEmpty(nodes) &&
        isEmpty(intersect(nodes, deleted)) &&
        nodesWithoutSlice(fbas, nodes, union(nodes, deleted)).length === 0;
    if (!isQuorum(first) || !isQuorum(second) || !isEmpty(intersect(first, second))) {
        throw new Error('a split that was found is not two disjoint quorums');
    }
}
/** Confirms that, of the nodes that are `up`, the `halted` ones are in no quorum. */
function confirmHalt(fbas, up, halted) {
    let left = up;
    for (let falling; (falling = nodesWithoutSlice(fbas, left, left)).length > 0;)
        left = withoutNodes(left, falling);
    if (!isEmpty(intersect(halted, left))) {
        throw new Error('a blocking set that was found leaves a quorum');
    }
}

;// CONCATENATED MODULE: ./src/fbas/blocking.ts







/** Searches for crashes that halt nodes, knock-on effects included. */
class Blocker {
    fbas;
    groups;
    deadline;
    down;
    spared;
    alive;
    robust = new Map();
    constructor(fbas, groups, deadline, down = setOf(fbas.size), spared = setOf(fbas.size)) {
        this.fbas = fbas;
        this.groups = groups;
        this.deadline = deadline;
        this.down = down;
        this.spared = spared;
        this.alive = greatestQuorum(fbas, complement(down));
    }
    attempt(targets) {
        let greedy;
        return (budget) => {
            if (this.halts(targets, this.alive, []))
                return this.confirmed(targets, []);
            // This bound serves all targets, so many nodes' figures cost little more than one.
            const shared = remember(this.robust, budget, () => this.peel(this.alive, this.spared, budget));
            const atLeast = this.boundFrom(shared, targets);
            if (atLeast > budget)
                return atLeast;
            if (greedy === undefined)
                greedy = this.greedy(targets) ?? null;
            if (greedy && greedy.size <= budget)
                return greedy;
            const found = this.search(targets, this.relevant(targets), this.sparedFor(targets), [], budget);
            return typeof found === 'number' ? found : this.confirmed(targets, found);
        };
    }
    /** Some blocking set, found by toppling one definition after the other. */
    greedy(targets) {
        const spared = this.sparedFor(targets);
        const crashed = [];
        for (let alive = this.relevant(targets); !this.halts(targets, alive, crashed);) {
            this.deadline.tick();
            const next = this.nextGroups(alive, spared, targets && intersect(targets, alive));
            if (next.length === 0)
                return undefined;
            crashed.push(...next);
            alive = this.after(alive, next);
        }
        return this.confirmed(targets, crashed);
    }
    /** Each step crashes a group or spares it. Gives the crashed groups, or how many more it would take at least. */
    search(targets, alive, spared, crashed, budget) {
        if (this.halts(targets, alive, crashed))
            return crashed;
        if (budget === 0)
            return 1;
        const standing = targets && intersect(targets, alive);
        for (let atLeast = Infinity;;) {
            const bound = this.boundFrom(this.peel(alive, spared, budget), standing);
            if (bound > budget)
                return Math.min(atLeast, bound);
            const [group] = this.nextGroups(alive, spared, alive);
            if (group === undefined)
                return atLeast;
            const found = this.search(targets, this.after(alive, [group]), spared, [...crashed, group], budget - 1);
            if (typeof found !== 'number')
                return found;
            atLeast = Math.min(atLeast, found + 1);
            const likes = likeGroups(this.fbas, this.groups, group, standing ? [alive, standing] : [alive]);
            spared = union(spared, nodesOf(this.groups, likes));
        }
    }
    /** The cheapest way to topple one of the victims, or else any group that is left to crash. */
    nextGroups(alive, spared, victims = alive) {
        const costs = new BlockingCosts(this.fbas, this.groups, alive, spared);
        let best;
        for (const [root, { length: users }] of costs.users) {
            if (!costs.users.get(root).some((node) => victims[node]))
                continue;
            const cost = costs.ofRoot(root);
            if (!best || cost < best.cost || (cost === best.cost && users > best.users))
                best = { root, cost, users };
        }
        const groups = best ? costs.cheapestGroups(best.root) : [];
        return groups.length > 0 ? groups : groupsIn(this.groups, minus(alive, spared)).slice(0, 1);
    }
    boundFrom({ nodes, fallsAt, toCrash }, targets) {
        if (!targets)
            return Math.min(fallsAt, toCrash);
        return isSubset(targets, nodes) ? fallsAt : 0;
    }
    halts(targets, alive, crashed) {
        return targets ? !isSubset(minus(targets, alive), nodesOf(this.groups, crashed)) : isEmpty(alive);
    }
    // Some quorum is left exactly when one inside a component is, and a target depends only on what it reaches.
    relevant(targets) {
        return targets ? intersect(reach(this.fbas, targets), this.alive) : coreNodes(this.fbas, this.alive);
    }
    sparedFor(targets) {
        const own = targets ? groupsIn(this.groups, targets) : [];
        return own.length === 1 ? union(this.spared, nodesOf(this.groups, own)) : this.spared;
    }
    peel(alive, spared, budget) {
        return robustQuorum(this.fbas, this.groups, alive, spared, budget, this.deadline);
    }
    after(alive, crashing) {
        return greatestQuorum(this.fbas, minus(alive, nodesOf(this.groups, crashing)));
    }
    confirmed(targets, crashed) {
        const failed = nodesOf(this.groups, crashed);
        const up = complement(union(this.down, failed));
        confirmHalt(this.fbas, up, targets ? minus(targets, greatestQuorum(this.fbas, up)) : up);
        return { size: crashed.length, failed };
    }
}

;// CONCATENATED MODULE: ./src/fbas/splitting/blocks.ts




/** A block's options are listed, so it must stay small. Its items are the bits of one integer. */
const MOST_ASSIGNMENTS = 2000;
const MOST_ITEMS = 30;
/**
 * Gathers the nodes into blocks, typically organizations: a group lies in one block, and so does an innermost set
 * where that stays small. Any partition that keeps groups whole is sound; a good one is fast. Where there is none,
 * it gives a group that the caller must decide about first.
 */
function partition(fbas, roles) {
    const { groups, deleted, honest, spared, anchor } = roles;
    const gates = gatesOf(fbas, honest);
    const listing = listingGates(fbas, gates);
    const nodes = membersOf(withNodes(honest, gates.flatMap((gate) => fbas.gates[gate].nodes)));
    const classes = new Map();
    const classOf = new Int32Array(fbas.size);
    for (const node of nodes) {
        const role = deleted[node] ? 'deleted' : `${honest[node] ? fbas.roots[node] : 'absent'}:${spared[node]}`;
        const group = groups.members[groups.of[node]].length > 1 ? groups.of[node] : '';
        classOf[node] = remember(classes, `${role}:${group}:${node === anchor}:${listing[node]}`, () => node);
    }
    const classesOf = (block) => [...groupBy(block, (node) => classOf[node]).values()];
    const assignments = (twins) => {
        const [node, count] = [twins[0], twins.length];
        if (deleted[node] || node === anchor)
            return 1;
        const alone = groups.members[groups.of[node]].length === 1;
        const parts = (honest[node] ? 2 : 0) + (alone && !spared[node] ? 1 : 0);
        let ways = 1;
        for (let i = 1; i <= parts; i++)
            ways = (ways * (count + i)) / i;
        return alone || spared[node] ? ways : ways + 1;
    };
    const blockOf = new Map(nodes.map((node) => [node, [node]]));
    const merge = (members) => {
        const merged = [...new Set(members.map((node) => blockOf.get(node)))].flat();
        if (merged.length > MOST_ITEMS)
            return false;
        if (classesOf(merged).reduce((product, twins) => product * assignments(twins), 1) > MOST_ASSIGNMENTS)
            return false;
        for (const node of merged)
            blockOf.set(node, merged);
        return true;
    };
    const nested = new Set(gates.flatMap((gate) => (fbas.gates[gate].alternatives ? [] : fbas.gates[gate].inner)));
    const innermost = [...nested].map((gate) => fbas.gates[gate]).filter((gate) => gate.inner.length === 0);
    const fallible = nodes.filter((node) => !spared[node] && !deleted[node]);
    const whole = new Map([...groupBy(fallible, (node) => groups.of[node])].filter(([, members]) => members.length > 1));
    // Countries cut across the organizations. They are few, and blocks made of them would hide the structure.
    const spans = ({ nodes: listed }) => {
        const touched = unique(listed.map((node) => groups.of[node]));
        return touched.length > 1 && touched.some((group) => whole.get(group)?.some((node) => !listed.includes(node)));
    };
    if (2 * innermost.filter(spans).length > innermost.length) {
        return [...whole].reduce((largest, other) => (other[1].length > largest[1].length ? other : largest))[0];
    }
    for (const [group, members] of whole)
        if (!merge(members))
            return group;
    for (const gate of innermost.sort((a, b) => a.nodes.length - b.nodes.length))
        merge(gate.nodes);
    return { gates, blocks: [...new Set(blockOf.values())].map(classesOf) };
}

;// CONCATENATED MODULE: ./src/fbas/splitting/counting.ts




/**
 * Lower bounds from the shape of definitions alone, as if an honest node asked for nothing in return. Where all nodes
 * share one definition they ask for nothing more, and the bounds are exact.
 */
class Counting {
    fbas;
    roles;
    oneCosts = new Map();
    bothCosts = new Map();
    pairCosts = new Map();
    overlaps = new Map();
    outlines;
    constructor(fbas, roles) {
        this.fbas = fbas;
        this.roles = roles;
        this.outlines = outlinesOf(fbas);
    }
    /** The failures that it takes for one side to satisfy the gate. */
    one(gate) {
        return remember(this.oneCosts, gate, () => cheapest(this.offers(gate, 1), this.fbas.gates[gate].threshold));
    }
    /** The failures that it takes for both sides to satisfy it: together they need twice its threshold. */
    both(gate) {
        const { threshold, alternatives } = this.fbas.gates[gate];
        if (alternatives)
            return this.one(gate);
        return remember(this.bothCosts, gate, () => cheapest(this.offers(gate, 2), 2 * threshold));
    }
    /**
     * The failures that it takes for one side to satisfy `a` and the other `b`. An entry that only one of them has is
     * granted; what the two still need must come from the entries that they have in common.
     */
    pair(a, b) {
        const [first, second] = [this.fbas.gates[a], this.fbas.gates[b]];
        if (first.alternatives || second.alternatives) {
            const [choices, other] = first.alternatives ? [first.inner, b] : [second.inner, a];
            const key = Math.min(a, b) * this.fbas.gates.length + Math.max(a, b);
            return remember(this.pairCosts, key, () => choices.reduce((least, choice) => Math.min(least, this.pair(choice, other)), Infinity));
        }
        return a === b ? this.both(a) : Math.max(this.overlap(a, b), this.one(a), this.one(b));
    }
    /** The least of `pair` over all pairs of these roots, or a bound on it. */
    anyPair(roots, deadline) {
        const tops = unique(roots.flatMap((root) => alternativesOf(this.fbas, root)));
        const alike = [...groupBy(tops, (top) => this.outlines[top]).values()];
        let least = tops.reduce((cost, top) => Math.min(cost, this.both(top)), Infinity);
        alike.forEach(([a, twin], i) => {
            if (i > 0 && least > 0)
                deadline.tick();
            if (twin !== undefined)
                least = Math.min(least, this.overlap(a, twin));
            for (let j = 0; j < i && least > 0; j++)
                least = Math.min(least, this.overlap(a, alike[j][0]));
        });
        return least;
    }
    /** The failing groups and the first side of a choice that costs `one` or `both`. The caller checks that it splits. */
    divide(root, forSides) {
        const { groups, deleted, honest } = this.roles;
        const failing = new Set();
        const first = setOf(this.fbas.size);
        const visit = (gate, serves) => {
            const { threshold, inner } = this.fbas.gates[gate];
            const bundles = groups.bundles[gate];
            const sides = serves === 'both' ? 2 : 1;
            const taken = [];
            cheapest(this.offers(gate, sides), sides * threshold, taken);
            let shared = 0;
            const singleNodes = [];
            const singleGates = [];
            bundles.forEach(({ group, nodes }, i) => {
                if (taken[i] === 2)
                    failing.add(group);
                for (const node of nodes) {
                    if (taken[i] === 2 || deleted[node])
                        shared++;
                    else if (honest[node])
                        singleNodes.push(node);
                }
            });
            inner.forEach((child, i) => {
                const level = taken[bundles.length + i];
                if (level === 2 && serves === 'both') {
                    shared++;
                    visit(child, 'both');
                }
                else if (level > 0)
                    singleGates.push(child);
            });
            // The first side takes what it lacks, and the second has the rest.
            let wanted = serves === 'both' ? threshold - shared : serves === 'first' ? Infinity : 0;
            for (const node of singleNodes)
                if (wanted-- > 0)
                    first[node] = 1;
            for (const child of singleGates)
                visit(child, wanted-- > 0 ? 'first' : 'second');
        };
        visit(root, forSides);
        return { failing: [...failing], first };
    }
    overlap(a, b) {
        return remember(this.overlaps, this.outlines[a] * this.fbas.gates.length + this.outlines[b], () => {
            const [first, second] = [this.fbas.gates[a], this.fbas.gates[b]];
            const nodes = new Set(common(first.nodes, second.nodes));
            const inner = common(first.inner, second.inner);
            const offers = inner.map((gate) => this.innerOffer(gate, 2));
            for (const { group, nodes: listed } of nodes.size > 0 ? this.roles.groups.bundles[a] : []) {
                offers.push(this.bundleOffer({ group, nodes: listed.filter((node) => nodes.has(node)) }, 2));
            }
            const needOf = (gate) => {
                const granted = gate.nodes.length - nodes.size + gate.inner.length - inner.length;
                return Math.max(0, gate.threshold - granted);
            };
            return cheapest(offers, needOf(first) + needOf(second));
        });
    }
    offers(gate, sides) {
        const offers = this.roles.groups.bundles[gate].map((bundle) => this.bundleOffer(bundle, sides));
        for (const inner of this.fbas.gates[gate].inner)
            offers.push(this.innerOffer(inner, sides));
        return offers;
    }
    innerOffer(gate, sides) {
        return sides === 1 ? offer(1, this.one(gate)) : offer(1, this.one(gate), 2, this.both(gate));
    }
    // An honest node counts for one side. A failed one counts for all.
    bundleOffer({ group, nodes }, sides) {
        const { groups, deleted, honest, spared } = this.roles;
        let free = 0;
        for (const node of nodes)
            free += deleted[node] ? sides : honest[node];
        return offer(free, 0, sides * nodes.length, spared[groups.members[group][0]] ? Infinity : groups.share[group]);
    }
}
const knownOutlines = new WeakMap();
/** Gates have one outline if they differ only in entries that no other gate has, such as each node's own organization. */
function outlinesOf(fbas) {
    return remember(knownOutlines, fbas, () => {
        const [nodeUses, gateUses] = [new Int32Array(fbas.size), new Int32Array(fbas.gates.length)];
        for (const { nodes, inner } of fbas.gates) {
            for (const node of nodes)
                nodeUses[node]++;
            for (const gate of inner)
                gateUses[gate]++;
        }
        const first = new Map();
        return fbas.gates.map(({ threshold, nodes, inner }, gate) => {
            const shared = [nodes.filter((node) => nodeUses[node] > 1), inner.filter((child) => gateUses[child] > 1)];
            return remember(first, `${nodes.length + inner.length - threshold} ${shared.join(' ')}`, () => gate);
        });
    });
}
/** What two sorted lists have in common, repeats counted. */
function common(a, b) {
    const found = [];
    for (let i = 0, j = 0; i < a.length && j < b.length;) {
        if (a[i] < b[j])
            i++;
        else if (a[i] > b[j])
            j++;
        else {
            found.push(a[i++]);
            j++;
        }
    }
    return found;
}

;// CONCATENATED MODULE: ./src/fbas/splitting/guesses.ts







const MOST_GUESSES = 8;
const MOST_RECOVERIES = 200;
/**
 * The split that these failures leave with its first quorum inside `side`, if there is one. Both quorums are as large
 * as they can be. Every split that is reported comes through here, and is confirmed.
 */
function completeSplit(fbas, roles, failing, side) {
    const { groups, anchor } = roles;
    const failed = nodesOf(groups, failing);
    const deleted = union(roles.deleted, failed);
    const core = greatestQuorum(fbas, side, deleted);
    const second = greatestQuorum(fbas, complement(core), deleted);
    if (isEmpty(core) || isEmpty(second))
        return undefined;
    const first = greatestQuorum(fbas, complement(second), deleted);
    confirmSplit(fbas, deleted, [first, second]);
    if (anchor === undefined || first[anchor])
        return { size: failing.length, failed, quorums: [first, second] };
    return second[anchor] ? { size: failing.length, failed, quorums: [second, first] } : undefined;
}
/** The cheapest way that is found to surround one node, so that it is a quorum alone. In sparse networks it is the best. */
function isolation(fbas, roles, deadline) {
    const { groups, honest, spared, anchor } = roles;
    const twins = twinsOf(fbas);
    const seen = new Set();
    const plans = membersOf(honest).flatMap((node) => {
        if (seen.has(twins[node]) && node !== anchor)
            return [];
        seen.add(twins[node]);
        const root = fbas.roots[node];
        if (fbas.gates[root].alternatives)
            return [];
        const side = setOf(fbas.size, [node]);
        const counting = new Counting(fbas, {
            ...roles,
            honest: side,
            spared: union(spared, nodesOf(groups, [groups.of[node]])),
        });
        const cost = counting.one(root);
        return cost < Infinity ? [{ cost, side, failing: () => counting.divide(root, 'first').failing }] : [];
    });
    for (const { side, failing } of plans.sort((a, b) => a.cost - b.cost).slice(0, MOST_GUESSES)) {
        deadline.tick();
        const split = completeSplit(fbas, roles, failing(), side);
        if (split)
            return split;
    }
    return undefined;
}
/** An upper bound after a time-out: two nodes with all the others failed, and then as many recovered as can be. */
function anySplit(fbas, roles) {
    const { groups, honest, spared, anchor } = roles;
    const candidates = membersOf(honest);
    const first = anchor ?? candidates[0];
    const side = setOf(fbas.size, [first]);
    const others = unique(candidates.map((node) => groups.of[node])).filter((group) => group !== groups.of[first]);
    for (const second of others.slice(0, MOST_GUESSES)) {
        let failing = groupsIn(groups, complement(spared)).filter((group) => group !== groups.of[first] && group !== second);
        if (!completeSplit(fbas, roles, failing, side))
            continue;
        for (const group of failing.slice(0, MOST_RECOVERIES)) {
            const fewer = failing.filter((other) => other !== group);
            if (completeSplit(fbas, roles, fewer, side))
                failing = fewer;
        }
        return completeSplit(fbas, roles, failing, side);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/fbas/splitting/options.ts

/** A node's part in a split, as the sides that it counts for. */
const NEITHER = 0;
const FIRST = 1;
const SECOND = 2;
const FAILED = FIRST | SECOND;
/** Lists a block's assignments, twins by count, and keeps those that no other one beats. */
function describeBlock(fbas, roles, classes, items) {
    const { groups, deleted, honest, spared, anchor } = roles;
    const nodes = classes.flat();
    const roots = unique(nodes.filter((node) => honest[node]).map((node) => fbas.roots[node]));
    const position = new Map(nodes.map((node, index) => [node, index]));
    const alone = (node) => groups.members[groups.of[node]].length === 1;
    const parts = nodes.map(() => NEITHER);
    let options = [];
    // This runs for every assignment, so all that can be looked up is looked up before.
    const sidesReader = (item) => {
        if (item < fbas.size) {
            const index = position.get(item);
            return () => parts[index];
        }
        const { threshold, nodes: listed, inner } = fbas.gates[item - fbas.size];
        const entries = listed.concat(inner.map((gate) => fbas.size + gate)).map(sidesReader);
        return () => {
            let first = 0;
            let second = 0;
            for (let i = 0; i < entries.length; i++) {
                const sides = entries[i]();
                if (sides & FIRST)
                    first++;
                if (sides & SECOND)
                    second++;
            }
            return (first >= threshold ? FIRST : 0) | (second >= threshold ? SECOND : 0);
        };
    };
    const sidesOf = items.map(sidesReader);
    const rootBits = nodes.map((node) => roots.indexOf(fbas.roots[node]));
    const record = (cost) => {
        const option = { cost, gives: [0, 0], needs: [0, 0], parts };
        for (let bit = 0; bit < items.length; bit++) {
            const sides = sidesOf[bit]();
            if (sides & FIRST)
                option.gives[0] |= 1 << bit;
            if (sides & SECOND)
                option.gives[1] |= 1 << bit;
        }
        for (let i = 0; i < parts.length; i++) {
            if (parts[i] === FIRST || parts[i] === SECOND)
                option.needs[parts[i] - 1] |= 1 << rootBits[i];
        }
        if (options.some((other) => beats(other, option)))
            return;
        options = options.filter((other) => !beats(option, other));
        options.push({ ...option, parts: [...parts] });
    };
    const assign = (index, start, cost, failing) => {
        if (index === classes.length)
            return record(cost);
        const [node, count] = [classes[index][0], classes[index].length];
        const next = (extra) => assign(index + 1, start + count, cost + extra, failing);
        if (deleted[node] || node === anchor || failing.includes(groups.of[node])) {
            parts.fill(node === anchor ? FIRST : FAILED, start, start + count);
            return next(0);
        }
        const end = start + count;
        for (let failed = 0; failed <= (alone(node) && !spared[node] ? count : 0); failed++) {
            const free = honest[node] ? count - failed : 0;
            for (let first = 0; first <= free; first++) {
                for (let second = 0; first + second <= free; second++) {
                    parts.fill(NEITHER, start, end).fill(SECOND, end - second, end);
                    parts.fill(FAILED, start, start + failed).fill(FIRST, start + failed, start + failed + first);
                    next(failed);
                }
            }
        }
    };
    const whole = unique(nodes.filter((node) => !alone(node) && !spared[node] && !deleted[node]).map((n) => groups.of[n]));
    for (let choice = 0; choice < 2 ** whole.length; choice++) {
        const failing = whole.filter((_, bit) => choice & (1 << bit));
        assign(0, 0, failing.length, failing);
    }
    return { nodes, items, roots, options: options.sort((a, b) => a.cost - b.cost) };
}
/** Whether `a` can stand in for `b` in any split: it costs and needs no more, gives no less, and empties no side. */
function beats(a, b) {
    if (a.cost > b.cost)
        return false;
    for (let side = 0; side < 2; side++) {
        if (b.gives[side] & ~a.gives[side] || a.needs[side] & ~b.needs[side])
            return false;
        if (b.needs[side] !== 0 && a.needs[side] === 0)
            return false;
    }
    return true;
}

;// CONCATENATED MODULE: ./src/fbas/splitting/problem.ts




const SEVERAL = -1;
function createProblem(fbas, roles, { gates, blocks }) {
    // Nodes keep their numbers here, and gates follow them.
    const entriesOf = (gate) => fbas.gates[gate].nodes.concat(fbas.gates[gate].inner.map((inner) => fbas.size + inner));
    const home = new Int32Array(fbas.size + fbas.gates.length).fill(SEVERAL);
    blocks.forEach((classes, block) => classes.flat().forEach((node) => (home[node] = block)));
    const room = blocks.map((classes) => MOST_ITEMS - classes.flat().length);
    for (const gate of gates) {
        const homes = entriesOf(gate).map((entry) => home[entry]);
        const local = homes.length > 0 && homes.every((block) => block === homes[0]) && homes[0] !== SEVERAL;
        if (local && room[homes[0]]-- > 0)
            home[fbas.size + gate] = homes[0];
    }
    const outer = gates.filter((gate) => home[fbas.size + gate] === SEVERAL);
    const parents = new Map();
    for (const gate of outer)
        for (const entry of entriesOf(gate))
            remember(parents, entry, () => []).push(gate);
    const roots = new Set(membersOf(roles.honest).map((node) => fbas.size + fbas.roots[node]));
    for (const root of roots)
        remember(parents, root, () => []);
    const items = groupBy(parents.keys(), (entry) => home[entry]);
    const described = blocks.map((classes, block) => describeBlock(fbas, roles, classes, items.get(block) ?? []));
    const allItems = described.flatMap((block) => block.items);
    const numbers = new Map([...allItems, ...outer.map((gate) => fbas.size + gate)].map((entry, i) => [entry, i]));
    const kinds = new Map();
    let [optionCount, itemCount] = [0, 0];
    const placed = described.map((block, number) => {
        const itemEntries = block.items.map((item) => numbers.get(item));
        const rootEntries = block.roots.map((root) => numbers.get(fbas.size + root));
        const giftLists = new Map();
        const options = block.options.map(({ cost, gives, needs, parts }) => {
            const gifts = remember(giftLists, `${gives[0]} ${gives[1]}`, () => claimsOf(gives, itemEntries));
            return { cost, gives, needs, parts, gifts, demands: claimsOf(needs, rootEntries) };
        });
        // An item that is also a root, or a block that holds the anchor, is like no other.
        const kind = [
            block.roots,
            block.nodes.includes(roles.anchor ?? -1),
            block.items.map((item) => `${parents.get(item)}/${roots.has(item) ? item : ''}`),
        ].join(' ');
        const candidates = remember(kinds, kind, () => []);
        const likes = candidates.find(([other]) => sameOptions(other, block)) ?? [];
        if (likes.length === 0)
            candidates.push(likes);
        const result = { ...block, number, options, firstOption: optionCount, firstItem: itemCount, rootEntries, likes };
        likes.push(result);
        optionCount += options.length;
        itemCount += block.items.length;
        return result;
    });
    const owners = placed.flatMap((block) => block.items.map(() => block));
    const outerGates = outer.map((gate) => ({
        threshold: fbas.gates[gate].threshold,
        entries: entriesOf(gate).map((entry) => numbers.get(entry)),
    }));
    return {
        blocks: placed,
        optionCount,
        itemCount,
        owners,
        outer: outerGates,
        watchers: watchersOf(placed, owners, outerGates),
    };
}
function sameOptions(a, b) {
    const same = ({ cost, gives, needs }, other) => cost === other.cost &&
        [0, 1].every((side) => gives[side] === other.gives[side] && needs[side] === other.needs[side]);
    return a.options.length === b.options.length && a.options.every((option, i) => same(option, b.options[i]));
}
function watchersOf(blocks, owners, outer) {
    const watchers = [
        ...owners.map(({ number }) => ({ blocks: [number], gates: [] })),
        ...outer.map((_, gate) => ({ blocks: [], gates: [gate] })),
    ];
    for (const { number, rootEntries } of blocks)
        for (const entry of rootEntries)
            watchers[entry].blocks.push(number);
    outer.forEach(({ entries }, gate) => entries.forEach((entry) => watchers[entry].gates.push(gate)));
    return watchers;
}
function claimsOf(bits, entries) {
    const claims = [];
    for (let side = 0; side < 2; side++) {
        for (let bit = 0; bit < entries.length; bit++)
            if (bits[side] & (1 << bit))
                claims.push(2 * entries[bit] + side);
    }
    return claims;
}

;// CONCATENATED MODULE: ./src/fbas/splitting/state.ts
const OPEN = 0;
const TRUE = 1;
const FALSE = 2;
/** A point in the search: what is settled about each claim, and which options are left. */
class State {
    problem;
    claims;
    alive;
    prices;
    stale;
    contradicted = false;
    constructor(problem, claims, alive, 
    /** What each gate's claim pays for an entry. Any values are sound; children start from their parent's. */
    prices, 
    /** The blocks, and after them the gates' claims, that have to be looked at again. */
    stale) {
        this.problem = problem;
        this.claims = claims;
        this.alive = alive;
        this.prices = prices;
        this.stale = stale;
    }
    static initial(problem) {
        const claims = 2 * (problem.itemCount + problem.outer.length);
        const alive = new Uint8Array(problem.optionCount).fill(1);
        const stale = new Uint8Array(problem.blocks.length + 2 * problem.outer.length).fill(1);
        return new State(problem, new Uint8Array(claims), alive, new Array(claims).fill(0), stale);
    }
    copy() {
        return new State(this.problem, this.claims.slice(), this.alive.slice(), this.prices.slice(), this.stale.slice());
    }
    settle(claim, value) {
        if (this.claims[claim] === value)
            return;
        if (this.claims[claim] !== OPEN)
            this.contradicted = true;
        this.claims[claim] = value;
        const { blocks, gates } = this.problem.watchers[claim >> 1];
        for (let i = 0; i < blocks.length; i++)
            this.stale[blocks[i]] = 1;
        for (let i = 0; i < gates.length; i++)
            this.stale[this.problem.blocks.length + 2 * gates[i] + (claim & 1)] = 1;
    }
    drop({ number, firstOption }, option) {
        this.stale[number] |= this.alive[firstOption + option];
        this.alive[firstOption + option] = 0;
    }
    /** Settles all that follows from what is settled. False if that is a contradiction. */
    propagate() {
        const { stale } = this;
        const { blocks, itemCount } = this.problem;
        for (let changed = true; changed;) {
            changed = false;
            for (let next = 0; next < stale.length && !this.contradicted; next++) {
                if (!stale[next])
                    continue;
                changed = true;
                if (next < blocks.length)
                    this.reviseBlock(blocks[next]);
                else
                    this.reviseGate(2 * itemCount + next - blocks.length);
            }
        }
        return !this.contradicted;
    }
    /** How many of the roots that the option needs are not yet satisfied. */
    unmet({ demands }) {
        let count = 0;
        for (let i = 0; i < demands.length; i++)
            if (this.claims[demands[i]] !== TRUE)
                count++;
        return count;
    }
    /** Whether swapping the two blocks, which are of one kind, leaves this state as it is. */
    treatsAlike(a, b) {
        return a.options.every((_, i) => this.alive[a.firstOption + i] === this.alive[b.firstOption + i]);
    }
    reviseBlock(block) {
        this.stale[block.number] = 0;
        for (let side = 0; side < 2; side++)
            this.dropOptions(block, side);
        for (let side = 0; side < 2; side++)
            this.settleAgreed(block, side);
    }
    // An option goes if it disagrees with a settled item, or needs a root that the side does not satisfy.
    dropOptions({ options, items, rootEntries, firstItem, firstOption }, side) {
        let [settled, given, refused] = [0, 0, 0];
        for (let bit = 0; bit < items.length; bit++) {
            const value = this.claims[2 * (firstItem + bit) + side];
            if (value !== OPEN)
                settled |= 1 << bit;
            if (value === TRUE)
                given |= 1 << bit;
        }
        for (let bit = 0; bit < rootEntries.length; bit++) {
            if (this.claims[2 * rootEntries[bit] + side] === FALSE)
                refused |= 1 << bit;
        }
        if ((settled | refused) === 0)
            return;
        for (let i = 0; i < options.length; i++) {
            const { gives, needs } = options[i];
            if ((gives[side] & settled) !== given || needs[side] & refused)
                this.alive[firstOption + i] = 0;
        }
    }
    // What all the remaining options agree on is settled.
    settleAgreed({ options, items, rootEntries, firstItem, firstOption }, side) {
        let someGive = 0;
        let allGive = -1;
        let allNeed = -1;
        for (let i = 0; i < options.length; i++) {
            if (!this.alive[firstOption + i])
                continue;
            someGive |= options[i].gives[side];
            allGive &= options[i].gives[side];
            allNeed &= options[i].needs[side];
        }
        if (allGive === -1)
            this.contradicted = true;
        for (let bit = 0; bit < items.length; bit++) {
            if (allGive & (1 << bit))
                this.settle(2 * (firstItem + bit) + side, TRUE);
            else if (!(someGive & (1 << bit)))
                this.settle(2 * (firstItem + bit) + side, FALSE);
        }
        for (let bit = 0; bit < rootEntries.length; bit++) {
            if (allNeed & (1 << bit))
                this.settle(2 * rootEntries[bit] + side, TRUE);
        }
    }
    reviseGate(claim) {
        const { claims, problem } = this;
        const { threshold, entries } = problem.outer[(claim >> 1) - problem.itemCount];
        const side = claim & 1;
        let sure = 0;
        let open = 0;
        for (let i = 0; i < entries.length; i++) {
            const value = claims[2 * entries[i] + side];
            if (value === TRUE)
                sure++;
            else if (value === OPEN)
                open++;
        }
        if (sure >= threshold)
            this.settle(claim, TRUE);
        else if (sure + open < threshold)
            this.settle(claim, FALSE);
        else if (claims[claim] === TRUE && sure + open === threshold) {
            for (const entry of entries)
                if (claims[2 * entry + side] === OPEN)
                    this.settle(2 * entry + side, TRUE);
        }
        this.stale[problem.blocks.length + claim - 2 * problem.itemCount] = 0;
    }
}

;// CONCATENATED MODULE: ./src/fbas/splitting/branching.ts

// Which claim to settle next. Any open claim is sound; the choice decides how long the search takes.
/** Undefined if the cheapest options already make a split. */
function nextClaim(state, wants, bound) {
    return mostOverlooked(state, bound) ?? mostWanted(state, wants) ?? unmetNeed(state);
}
/** The block's cheapest option; of several, one whose needs are met if there is one. */
function cheapestOption(state, { options, firstOption }) {
    const left = options.filter((_, i) => state.alive[firstOption + i]);
    return left.find((option) => option.cost === left[0].cost && state.unmet(option) === 0) ?? left[0];
}
/**
 * The bound lets honest nodes serve without satisfying their roots. This is the root that it cheats most: either that
 * is satisfied, and the side must grow, or it is not, and its nodes serve only by failing. Both raise the bound.
 */
function mostOverlooked({ problem, claims }, { given, needed }) {
    const supply = (claim) => {
        if (claims[claim] !== OPEN)
            return claims[claim] === TRUE ? 1 : 0;
        if (claim < 2 * problem.itemCount)
            return given[claim];
        const { threshold, entries } = problem.outer[(claim >> 1) - problem.itemCount];
        return Math.min(1, entries.reduce((sum, entry) => sum + supply(2 * entry + (claim & 1)), 0) / threshold);
    };
    let best;
    let bestScore = 0;
    for (let claim = 2 * problem.itemCount; claim < claims.length; claim++) {
        if (claims[claim] !== OPEN || needed[claim] === 0)
            continue;
        const { threshold, entries } = problem.outer[(claim >> 1) - problem.itemCount];
        let missing = threshold;
        let slack = -threshold;
        for (const entry of entries) {
            missing -= supply(2 * entry + (claim & 1));
            if (claims[2 * entry + (claim & 1)] !== FALSE)
                slack++;
        }
        const score = (needed[claim] * missing) / (1 + slack);
        if (score <= bestScore)
            continue;
        best = claim;
        bestScore = score;
    }
    return best;
}
/** The entry that the tightest gates want most, an item before an inner gate. */
function mostWanted({ problem }, wants) {
    const scores = new Map();
    for (const { required, lacking, open } of wants) {
        if (!required)
            continue;
        const weight = 1 / (open.length - lacking) ** 2;
        for (const claim of open)
            scores.set(claim, (scores.get(claim) ?? 0) + (claim < 2 * problem.itemCount ? weight : weight / 100));
    }
    let best;
    for (const [claim, score] of scores)
        if (best === undefined || score > scores.get(best))
            best = claim;
    return best;
}
function unmetNeed(state) {
    const demands = state.problem.blocks.flatMap((block) => cheapestOption(state, block).demands);
    return demands.find((claim) => state.claims[claim] === OPEN);
}

;// CONCATENATED MODULE: ./src/fbas/splitting/prices.ts

/** Outer gates first. */
function wantsOf({ problem, claims }) {
    const wants = [];
    const useful = new Uint8Array(claims.length);
    for (let claim = claims.length - 1; claim >= 2 * problem.itemCount; claim--) {
        const required = claims[claim] === TRUE;
        if (!required && !useful[claim])
            continue;
        const { threshold, entries } = problem.outer[(claim >> 1) - problem.itemCount];
        const open = [];
        let lacking = threshold;
        for (const entry of entries) {
            const below = 2 * entry + (claim & 1);
            if (claims[below] === TRUE)
                lacking--;
            else if (claims[below] === OPEN)
                open.push(below);
        }
        if (lacking <= 0)
            continue;
        for (const below of open)
            useful[below] = 1;
        wants.push({ claim, required, lacking, open });
    }
    return wants;
}
const ROUNDING = 1e-6;
// How prices are adjusted. These affect only how good the bound gets, never whether it holds.
const ROUNDS = 14;
const STEP = 0.7;
const MOMENTUM = 0.5;
/**
 * The counting argument, for all wanted gates at once (a Lagrangian bound). Each gate offers a price for every open
 * entry that its side satisfies. In a split the gates pay out at least price × lacking, and no block earns more over
 * its cost than with its best option. So the split costs at least the first sum less the second, whatever the prices.
 * With two gates at price 1 this is a + b − u: sides that need a and b of u organizations share that many.
 */
class PriceBound {
    problem;
    /** For each claim, the part of the rounds in which the blocks' best options gave it, and needed it. */
    given;
    needed;
    offered;
    supplied;
    constructor(problem) {
        this.problem = problem;
        const claims = 2 * (problem.itemCount + problem.outer.length);
        this.given = new Float64Array(claims);
        this.needed = new Float64Array(claims);
        this.offered = new Float64Array(claims);
        this.supplied = new Uint8Array(claims);
    }
    /** Looks for prices that rule the state out, or else drops the options that would exceed the budget. */
    tighten(state, wants, budget) {
        const { prices } = state;
        const contenders = this.problem.blocks.map((block) => contendersOf(state, block));
        const steps = wants.map(() => 0);
        let best = { bound: -Infinity, prices: steps };
        this.given.fill(0);
        this.needed.fill(0);
        let rounds = 0;
        for (let moving = true; moving && rounds < ROUNDS; rounds++) {
            const bound = this.payOut(prices, wants) + this.leastNetCost(contenders);
            if (bound > budget + ROUNDING)
                return 'exceeded';
            if (bound > best.bound)
                best = { bound, prices: wants.map(({ claim }) => prices[claim]) };
            moving = this.adjust(prices, wants, steps, budget + 1 - bound);
        }
        for (let claim = 0; claim < this.given.length; claim++) {
            this.given[claim] /= rounds;
            this.needed[claim] /= rounds;
        }
        wants.forEach(({ claim }, i) => (prices[claim] = best.prices[i]));
        this.payOut(prices, wants);
        return this.dropDearOptions(state, contenders, budget + ROUNDING - best.bound) ? 'narrowed' : 'stable';
    }
    /** What the gates pay out at least. */
    payOut(prices, wants) {
        const { offered, supplied } = this;
        offered.fill(0);
        supplied.fill(0);
        let total = 0;
        for (let i = 0; i < wants.length; i++) {
            const { claim, required, lacking, open } = wants[i];
            const price = prices[claim];
            // An open gate is a middleman: it is satisfied if the gates above it pay more than it pays out.
            const balance = price * lacking - offered[claim];
            if (required || balance < 0) {
                total += balance;
                supplied[claim] = 1;
            }
            if (price > 0)
                for (let j = 0; j < open.length; j++)
                    offered[open[j]] += price;
        }
        return total;
    }
    netCost({ cost, gifts }) {
        for (let i = 0; i < gifts.length; i++)
            cost -= this.offered[gifts[i]];
        return cost;
    }
    bestOf(options) {
        let best = options[0];
        let least = this.netCost(best);
        for (let i = 1; i < options.length; i++) {
            const net = this.netCost(options[i]);
            if (net >= least)
                continue;
            best = options[i];
            least = net;
        }
        return best;
    }
    leastNetCost(contenders) {
        let total = 0;
        for (let block = 0; block < contenders.length; block++) {
            const best = this.bestOf(contenders[block]);
            const { gifts, demands } = best;
            for (let i = 0; i < gifts.length; i++)
                this.given[gifts[i]] += this.supplied[gifts[i]] = 1;
            for (let i = 0; i < demands.length; i++)
                this.needed[demands[i]]++;
            total += this.netCost(best);
        }
        return total;
    }
    /** Raises the price of a gate that gets too few entries, and lowers that of one that gets too many. */
    adjust(prices, wants, steps, gap) {
        let length = 0;
        for (let i = 0; i < wants.length; i++) {
            const { claim, lacking, open } = wants[i];
            let shortage = this.supplied[claim] * lacking;
            for (let j = 0; j < open.length; j++)
                shortage -= this.supplied[open[j]];
            steps[i] = shortage + MOMENTUM * steps[i];
            if (steps[i] < 0 && prices[claim] === 0)
                steps[i] = 0;
            length += steps[i] * steps[i];
        }
        for (let i = 0; i < wants.length && length > 0; i++) {
            const { claim } = wants[i];
            prices[claim] = Math.max(0, prices[claim] + (STEP * gap * steps[i]) / length);
        }
        return length > 0;
    }
    /** Taking an option instead of its block's best raises the bound by the difference, and there is only so much room. */
    dropDearOptions(state, contenders, room) {
        let dropped = false;
        this.problem.blocks.forEach((block) => {
            const { number, options, firstOption } = block;
            const most = this.netCost(this.bestOf(contenders[number])) + room;
            for (let i = 0; i < options.length; i++) {
                if (!state.alive[firstOption + i] || this.netCost(options[i]) <= most)
                    continue;
                state.drop(block, i);
                dropped = true;
            }
        });
        return dropped;
    }
}
/** Of the options that give the same, only the cheapest can be the best; of those, the one that asks for least. */
function contendersOf(state, { options, firstOption }) {
    const contenders = [];
    for (let i = 0; i < options.length; i++) {
        if (!state.alive[firstOption + i])
            continue;
        const option = options[i];
        let rival = 0;
        while (rival < contenders.length && contenders[rival].gifts !== option.gifts)
            rival++;
        const other = contenders[rival];
        if (!other || (other.cost === option.cost && state.unmet(option) < state.unmet(other)))
            contenders[rival] = option;
    }
    return contenders;
}

;// CONCATENATED MODULE: ./src/fbas/splitting/search.ts





/** Branch and bound over claims. It ends with one option for each block, at a cost within the budget. */
class Search {
    problem;
    counting;
    deadline;
    bound;
    /** Each root with its entry. */
    roots;
    pairCosts = new Map();
    constructor(problem, counting, deadline) {
        this.problem = problem;
        this.counting = counting;
        this.deadline = deadline;
        this.bound = new PriceBound(problem);
        this.roots = [
            ...new Map(problem.blocks.flatMap(({ roots, rootEntries }) => roots.map((root, i) => [root, rootEntries[i]]))),
        ];
    }
    run(start, budget) {
        const pending = [start];
        for (let state = pending.pop(); state; state = pending.pop()) {
            this.deadline.tick();
            const wants = this.narrow(state, budget);
            if (!wants)
                continue;
            const claim = nextClaim(state, wants, this.bound);
            if (claim === undefined)
                return this.problem.blocks.map((block) => cheapestOption(state, block));
            const without = state.copy();
            for (const like of this.likeClaims(state, claim))
                without.settle(like, FALSE);
            state.settle(claim, TRUE);
            pending.push(without, state);
        }
        return undefined;
    }
    /** Propagates and bounds until neither finds more. Undefined if the state holds no split within the budget. */
    narrow(state, budget) {
        while (state.propagate()) {
            if (this.excludeRivals(state, budget))
                continue;
            const wants = wantsOf(state);
            const outcome = this.bound.tighten(state, wants, budget);
            if (outcome === 'exceeded')
                break;
            if (outcome === 'stable')
                return wants;
        }
        return undefined;
    }
    /** Once one side satisfies a root, the other cannot satisfy any that counting shows to be too dear beside it. */
    excludeRivals(state, budget) {
        let excluded = false;
        for (const [root, entry] of this.roots) {
            for (let side = 0; side < 2; side++) {
                if (state.claims[2 * entry + side] !== TRUE)
                    continue;
                const costs = remember(this.pairCosts, root, () => this.roots.map(([other]) => roundUp(this.counting.pair(root, other))));
                for (let i = 0; i < costs.length; i++) {
                    const rival = 2 * this.roots[i][1] + 1 - side;
                    if (costs[i] <= budget || state.claims[rival] === FALSE)
                        continue;
                    state.settle(rival, FALSE);
                    excluded = true;
                }
            }
        }
        return excluded;
    }
    /** Once a claim has failed, so has the same claim about every block that can be swapped with its own. */
    likeClaims(state, claim) {
        const block = this.problem.owners[claim >> 1];
        if (!block)
            return [claim];
        return block.likes
            .filter((like) => state.treatsAlike(block, like))
            .map((like) => claim + 2 * (like.firstItem - block.firstItem));
    }
}

;// CONCATENATED MODULE: ./src/fbas/splitting/seeds.ts



/**
 * Every split is found from the earliest seed on each of its sides. So a pair may rule out all earlier seeds, which
 * is what makes the later pairs quick.
 */
class Seeds {
    problem;
    anchor;
    /** The weakest bound first. */
    pairs = [];
    seeds;
    constructor(fbas, problem, counting, deadline, anchor) {
        this.problem = problem;
        this.anchor = anchor;
        this.seeds = inOrder(fbas, problem);
        const viable = this.viablePositions(deadline);
        // The anchor starts the first side. Without one the sides are alike, and the first is that with the earlier seed.
        const firsts = anchor === undefined
            ? viable.filter((position) => this.seeds[position].block === this.seeds[position].block.likes[0])
            : [this.seeds.findIndex(({ block, root }) => block.nodes.includes(anchor) && root === fbas.roots[anchor])];
        for (const first of firsts) {
            deadline.tick();
            const a = this.seeds[first];
            const bounds = new Map();
            for (const second of viable) {
                const b = this.seeds[second];
                if (anchor === undefined && second < first)
                    continue;
                // Of blocks that can be swapped, the first stands for all.
                if (b.block !== a.block && b.block !== b.block.likes.find((like) => like !== a.block))
                    continue;
                const atLeast = remember(bounds, b.root, () => roundUp(counting.pair(a.root, b.root)));
                if (atLeast < Infinity)
                    this.pairs.push({ positions: [first, second], atLeast });
            }
        }
        this.pairs.sort((a, b) => a.atLeast - b.atLeast);
    }
    start({ positions }) {
        const state = State.initial(this.problem);
        positions.forEach((position, side) => {
            const seed = this.seeds[position];
            keepOptions(state, seed, side, true);
            state.prices[2 * seed.block.rootEntries[seed.bit] + side] = 1;
            if (side === 0 && this.anchor !== undefined)
                return;
            for (const earlier of this.seeds.slice(0, position))
                keepOptions(state, earlier, side, false);
        });
        return state;
    }
    /** The seeds that can still be in a quorum once all earlier ones are out. */
    viablePositions(deadline) {
        const state = State.initial(this.problem);
        const viable = [];
        let consistent = state.propagate();
        for (const [position, seed] of this.seeds.entries()) {
            const { options, firstOption } = seed.block;
            if (!consistent || !options.some(({ needs }, i) => state.alive[firstOption + i] && needs[1] & (1 << seed.bit)))
                continue;
            deadline.tick();
            viable.push(position);
            keepOptions(state, seed, 1, false);
            // Like blocks share their root, so one pass serves them all.
            if (seed.block === seed.block.likes.at(-1))
                consistent = state.propagate();
        }
        return viable;
    }
}
/** Those that most gates list come first, since little is left without them. Alternatives give weak bounds, and wait. */
function inOrder(fbas, { blocks, outer }) {
    const listings = new Map();
    for (const entry of outer.flatMap(({ entries }) => entries))
        listings.set(entry, (listings.get(entry) ?? 0) + 1);
    const ranked = blocks.flatMap((block) => {
        const listed = block.items.reduce((sum, _, i) => sum + (listings.get(block.firstItem + i) ?? 0), 0);
        return block.roots.map((root, bit) => ({ block, root, bit, rank: fbas.gates[root].alternatives ? 1 : -listed }));
    });
    return ranked.sort((a, b) => a.rank - b.rank || a.root - b.root);
}
function keepOptions(state, { block, bit }, side, withSeed) {
    block.options.forEach(({ needs }, i) => {
        if (Boolean(needs[side] & (1 << bit)) !== withSeed)
            state.drop(block, i);
    });
}

;// CONCATENATED MODULE: ./src/fbas/splitting.ts














const knownSplits = new WeakMap();
/** The paper's quorumIntersection(F, D): two disjoint quorums of the FBAS without `deleted`, if there are any. */
function disjointQuorums(fbas, deadline, deleted) {
    const query = { groups: singleNodes(fbas), deleted, spared: allNodes(fbas) };
    const search = () => new Splitter(fbas, query, deadline).within(0);
    const found = deleted?.includes(1) ? search() : remember(knownSplits, fbas, search);
    return typeof found === 'number' ? undefined : found.quorums;
}
/** Searches for failures that leave two disjoint quorums. It keeps what it learns while the budget rises. */
class Splitter {
    fbas;
    deadline;
    roles;
    stages = new Map();
    components;
    constructor(fbas, query, deadline) {
        this.fbas = fbas;
        this.deadline = deadline;
        const { groups, anchor, deleted = setOf(fbas.size) } = query;
        const own = anchor === undefined ? [] : groups.members[groups.of[anchor]];
        const spared = withNodes(query.spared ?? setOf(fbas.size), own);
        // A spared node that is in no quorum even with the help of all that may fail is in no split.
        const fallible = complement(spared);
        const able = union(greatestQuorum(fbas, spared, union(deleted, fallible)), fallible);
        this.roles = { groups, anchor, deleted, spared, honest: minus(able, union(deleted, offlineNodes(fbas))) };
    }
    /** A split of at most `budget` groups, or else a larger size below which there is none. */
    within(budget) {
        const { fbas, roles } = this;
        this.deadline.tick();
        if (roles.anchor !== undefined && !roles.honest[roles.anchor])
            return Infinity;
        // A minimal quorum lies inside one component, and buys all else that it needs. Most cannot afford that.
        this.components ??= componentsWithin(fbas, roles.honest).map((nodes) => {
            const counting = new Counting(fbas, { ...roles, honest: setOf(fbas.size, nodes) });
            const costs = unique(nodes.map((node) => fbas.roots[node])).map((root) => counting.one(root));
            return { nodes, atLeast: roundUp(least(costs)) };
        });
        const affordable = this.components.filter(({ atLeast }) => atLeast <= budget);
        const nextStage = least(this.components.map(({ atLeast }) => atLeast).filter((cost) => cost > budget));
        if (affordable.length === 0)
            return nextStage;
        const stage = remember(this.stages, affordable.length, () => {
            const reached = reach(fbas, setOf(fbas.size, roles.anchor === undefined ? [] : [roles.anchor]), roles.honest);
            return this.stageFor({
                ...roles,
                honest: withNodes(reached, affordable.flatMap(({ nodes }) => nodes)),
            });
        });
        const found = stage(budget);
        return typeof found === 'number' ? Math.min(found, nextStage) : found;
    }
    anySplit() {
        return anySplit(this.fbas, this.roles);
    }
    /** The attempt for one set of honest nodes: counting first, then a guess, and only then a search. */
    stageFor(roles) {
        const { fbas, deadline } = this;
        const counting = new Counting(fbas, roles);
        const roots = unique(membersOf(roles.honest).map((node) => fbas.roots[node]));
        let atLeast;
        let isolated;
        let search;
        return (budget) => {
            atLeast ??= roundUp(counting.anyPair(roots, deadline));
            if (atLeast > budget)
                return atLeast;
            if (roots.length === 1 && !fbas.gates[roots[0]].alternatives) {
                const { failing, first } = counting.divide(roots[0], 'both');
                const split = failing.length <= budget && completeSplit(fbas, roles, failing, first);
                if (split)
                    return split;
            }
            if (budget === 0 && roles.spared.includes(0))
                return this.withoutFailures();
            if (budget > 0)
                isolated ??= { split: isolation(fbas, roles, deadline) };
            if (isolated?.split && isolated.split.size <= budget)
                return isolated.split;
            if (!search) {
                const parts = partition(fbas, roles);
                search =
                    typeof parts === 'number' ? this.byGroup(parts) : this.bySearch(createProblem(fbas, roles, parts), counting);
            }
            return search(budget);
        };
    }
    // With no failure to allow for, much more follows from each step.
    withoutFailures() {
        const { fbas, roles, deadline } = this;
        if (roles.anchor !== undefined) {
            const found = new Splitter(fbas, { ...roles, spared: allNodes(fbas) }, deadline).within(0);
            return typeof found === 'number' ? 1 : found;
        }
        const quorums = disjointQuorums(fbas, deadline, roles.deleted);
        return quorums ? { size: 0, failed: setOf(fbas.size), quorums } : 1;
    }
    /** Tries both ways: the group is spared, or it has failed. */
    byGroup(group) {
        const { fbas, deadline } = this;
        const { groups, anchor, deleted, spared } = this.roles;
        const members = groups.members[group];
        const query = { groups, anchor, deleted, spared: withNodes(spared, members) };
        return (budget) => {
            // The branches are not kept, since there can be very many.
            const dearer = new Splitter(fbas, { ...query, deleted: withNodes(deleted, members) }, deadline).within(budget - 1);
            if (typeof dearer !== 'number')
                return { ...dearer, size: dearer.size + 1, failed: withNodes(dearer.failed, members) };
            const cheaper = new Splitter(fbas, query, deadline).within(budget);
            return typeof cheaper === 'number' ? Math.min(cheaper, dearer + 1) : cheaper;
        };
    }
    bySearch(problem, counting) {
        const { fbas, roles, deadline } = this;
        const seeds = new Seeds(fbas, problem, counting, deadline, roles.anchor);
        const search = new Search(problem, counting, deadline);
        return (budget) => {
            for (const pair of seeds.pairs) {
                if (pair.atLeast > budget)
                    continue;
                deadline.tick();
                const start = seeds.start(pair);
                const possible = start.propagate();
                const choices = possible ? search.run(start, budget) : undefined;
                if (!choices) {
                    pair.atLeast = possible ? budget + 1 : Infinity;
                    continue;
                }
                const playing = (part) => setOf(fbas.size, problem.blocks.flatMap(({ nodes }, i) => nodes.filter((_, j) => choices[i].parts[j] === part)));
                const split = completeSplit(fbas, roles, groupsIn(roles.groups, minus(playing(FAILED), roles.deleted)), playing(FIRST));
                if (!split)
                    throw new Error('the search gave two sides that are not quorums');
                return split;
            }
            return least(seeds.pairs.map((pair) => pair.atLeast));
        };
    }
}
function least(values) {
    return values.reduce((a, b) => Math.min(a, b), Infinity);
}

;// CONCATENATED MODULE: ./src/fbas/intactness.ts



/** The paper's intactNodes, for an FBAS with quorum intersection. Offline nodes are never intact. */
function intactNodes(fbas, illBehaved, deadline, splitWithout = (deleted) => disjointQuorums(fbas, deadline, deleted)) {
    for (let candidates = complement(illBehaved);;) {
        const quorum = greatestQuorum(fbas, candidates);
        const split = isEmpty(quorum) ? undefined : splitWithout(complement(quorum));
        if (!split)
            return quorum;
        const [first, second] = split.map((side) => greatestQuorum(fbas, minus(quorum, side)));
        candidates = isEmpty(first) ? second : isEmpty(second) ? first : intersect(first, second);
    }
}

;// CONCATENATED MODULE: ./src/fbas/befouling.ts






/**
 * Searches for failures that befoul any one node of the quorum `intact`, all others being ill-behaved already. By the
 * definition of a DSet there are two ways: to leave a node without a slice, or to split what remains.
 */
function firstBlow(fbas, groups, intact, deadline, spared) {
    const deleted = complement(intact);
    const blocking = new Blocker(fbas, groups, deadline, deleted, spared).attempt(intact);
    const splitter = new Splitter(fbas, { groups, deleted, spared }, deadline);
    return (budget) => {
        const halt = blocking(budget);
        if (typeof halt !== 'number')
            return halt;
        const split = splitter.within(budget);
        return typeof split === 'number' ? Math.min(halt, split) : split;
    };
}
/** Searches for failures that befoul one of the targets that has not failed. The FBAS must have intersection. */
function befoulingOf(fbas, groups, targets, deadline) {
    // By the paper's theorem on trust clusters, what the targets do not reach cannot matter to them.
    const outside = complement(reach(fbas, targets));
    const intactAfter = (failed) => intactNodes(fbas, union(outside, failed), deadline);
    /** Gives the failed groups, or how many more it would take at least. */
    const search = (failing, spared, budget) => {
        const failed = nodesOf(groups, failing);
        const standing = minus(targets, failed);
        const intact = intactAfter(failed);
        if (!isSubset(standing, intact))
            return failing;
        if (isEmpty(standing))
            return Infinity;
        if (budget === 0)
            return 1;
        for (let atLeast = Infinity;;) {
            // Give up the nodes that a blow befouls. If the targets are among some that then withstand every blow, stop.
            let first;
            for (let robust = intact; isSubset(standing, robust);) {
                const blow = firstBlow(fbas, groups, robust, deadline, spared)(budget);
                if (typeof blow === 'number')
                    return Math.min(atLeast, blow);
                const struck = groupsIn(groups, blow.failed);
                if (!isSubset(minus(standing, blow.failed), intactAfter(union(failed, blow.failed))))
                    return [...failing, ...struck];
                first ??= struck;
                const kept = union(intactAfter(union(complement(robust), blow.failed)), blow.failed);
                robust = intactAfter(union(complement(robust), complement(kept)));
            }
            const [group] = first;
            const found = search([...failing, group], spared, budget - 1);
            if (typeof found !== 'number')
                return found;
            atLeast = Math.min(atLeast, found + 1);
            spared = union(spared, nodesOf(groups, likeGroups(fbas, groups, group, [intact, standing])));
        }
    };
    const own = groupsIn(groups, targets);
    return (budget) => {
        const found = search([], own.length === 1 ? nodesOf(groups, own) : setOf(fbas.size), budget);
        return typeof found === 'number' ? found : { size: found.length, failed: nodesOf(groups, found) };
    };
}

;// CONCATENATED MODULE: ./src/fbas/figures.ts









/** The smallest blocking, splitting and befouling sets of one FBAS, counted in one kind of group. */
class Figures {
    fbas;
    groups;
    deadline;
    blocker;
    halts = [];
    splits = [];
    befoulings = [];
    known = new Map();
    constructor(fbas, groups, deadline) {
        this.fbas = fbas;
        this.groups = groups;
        this.deadline = deadline;
        this.blocker = new Blocker(fbas, groups, deadline);
    }
    /** The fewest crashes that leave no quorum, or that leave the node in none. */
    blocking(node) {
        return this.solve(`blocking ${node}`, (atLeast) => {
            const targets = node === undefined ? undefined : setOf(this.fbas.size, [node]);
            const witness = node === undefined ? inTime(() => this.blocker.greedy(targets)) : smallestFor(this.halts, node);
            const found = this.deepen(this.blocker.attempt(targets), { atLeast, witness });
            this.keep(this.halts, found, (failed) => greatestQuorum(this.fbas, complement(failed)));
            return found;
        });
    }
    /** The fewest ill-behaved nodes that leave two disjoint quorums, one of which holds the node if it is given. */
    splitting(node) {
        return this.solve(`splitting ${node}`, (floor) => {
            const atLeast = node === undefined ? floor : Math.max(floor, this.splitting().atLeast);
            const known = { atLeast, witness: node === undefined ? undefined : smallestFor(this.splits, node) };
            if (isExact(known))
                return known;
            const splitter = new Splitter(this.fbas, { groups: this.groups, anchor: node }, this.deadline);
            const found = this.deepen((budget) => splitter.within(budget), known);
            // A guess comes last, so that the witness of an exact figure never depends on the clock.
            const guess = node === undefined && this.deadline.isOver() && !this.splits.length && !isExact(found);
            const witness = found.witness ?? (guess ? splitter.anySplit() : undefined);
            if (witness && witness !== known.witness) {
                this.splits.push({ witness, affects: (other) => witness.quorums.some((quorum) => quorum[other]) });
            }
            return { ...found, witness };
        });
    }
    /** The fewest ill-behaved nodes that befoul some other node, or this one. The FBAS must have intersection. */
    befouling(node) {
        return this.solve(`befouling ${node}`, (floor) => {
            const { fbas, deadline } = this;
            const found = node === undefined ? this.befoulingAnyone() : this.befoulingNode(node, floor);
            this.keep(this.befoulings, found, (failed) => inTime(() => intactNodes(fbas, failed, deadline)) ?? allNodes(fbas));
            return found;
        });
    }
    befoulingAnyone() {
        const { fbas, groups, deadline } = this;
        const offline = offlineNodes(fbas);
        const online = complement(offline);
        if (!isSubset(online, greatestQuorum(fbas, online))) {
            return { atLeast: 0, witness: { size: 0, failed: setOf(fbas.size) } };
        }
        // Offline nodes are ill-behaved already, which the splitting figure does not assume.
        if (!isEmpty(offline))
            return this.deepen(firstBlow(fbas, groups, online, deadline), { atLeast: 0 });
        const halt = this.solve('halting', (atLeast) => {
            const enough = this.known.get('splitting undefined')?.witness?.size ?? Infinity;
            const attempt = this.blocker.attempt(online);
            return this.deepen((budget) => (budget > enough ? Infinity : attempt(budget)), { atLeast });
        });
        const proven = this.known.get('splitting undefined')?.atLeast ?? 0;
        if (halt.witness && halt.witness.size <= proven)
            return halt;
        // A halt wins a tie, so while there is time to find one, a split is not yet the witness.
        if (!isExact(halt) && !deadline.isOver())
            return { atLeast: Math.min(halt.atLeast, proven) };
        const split = this.splitting();
        return { atLeast: Math.min(split.atLeast, halt.atLeast), witness: smaller(halt.witness, split.witness) };
    }
    befoulingNode(node, floor) {
        const atLeast = Math.max(floor, this.befouling().atLeast);
        const known = { atLeast, witness: smaller(smallestFor(this.befoulings, node), this.blocking(node).witness) };
        if (isExact(known))
            return known;
        return this.deepen(befoulingOf(this.fbas, this.groups, setOf(this.fbas.size, [node]), this.deadline), known);
    }
    /** A search that ran out of time goes on from the bound that it had proven, if it is asked again. */
    solve(key, search) {
        const before = this.known.get(key);
        if (before && isExact(before))
            return before;
        const found = search(before?.atLeast ?? 0);
        const best = {
            atLeast: Math.max(found.atLeast, before?.atLeast ?? 0),
            witness: smaller(found.witness, before?.witness),
        };
        this.known.set(key, best);
        return best;
    }
    /** Keeps a new witness. `survivors` is worked out only if some node asks. */
    keep(pool, found, survivors) {
        const { witness } = found;
        // What a search has found halfway depends on the clock, and must not become the witness of an exact figure.
        if (!isExact(found) && !this.deadline.isOver())
            return;
        if (!witness || pool.some((known) => known.witness === witness))
            return;
        let left;
        pool.push({ witness, affects: (node) => !witness.failed[node] && !(left ??= survivors(witness.failed))[node] });
    }
    deepen(attempt, known) {
        return deepen(attempt, known, this.groups.members.length, this.deadline);
    }
}
function smaller(a, b) {
    return !a || (b && b.size < a.size) ? b : a;
}
function smallestFor(pool, node) {
    return pool.sort((a, b) => a.witness.size - b.witness.size).find(({ affects }) => affects(node))?.witness;
}

;// CONCATENATED MODULE: ./src/network/questions/intersection.ts






function findIntersection(network, deadline) {
    const { fbas, core } = network;
    if (isEmpty(greatestQuorum(fbas, allNodes(fbas))))
        return { status: 'no-quorum' };
    const own = setOf(fbas.size, network.own);
    const secede = (side, other) => {
        const [ours, rest] = [intersect(side, own), minus(intersect(other, core), own)];
        return isEmpty(ours) || isEmpty(rest) ? undefined : { ours, rest };
    };
    const split = (sides, secession) => {
        const [first, second] = sides.map((quorum) => shrinkQuorum(fbas, quorum));
        confirmSplit(fbas, setOf(fbas.size), [first, second]);
        return { status: 'split', quorums: [first, second], secession };
    };
    // The plainest split is the one to tell: ours need nobody else of the core, and the core does not need them.
    const apart = isEmpty(core) ? core : greatestQuorum(fbas, complement(minus(core, own)));
    if (!isEmpty(intersect(apart, own))) {
        const others = greatestQuorum(fbas, complement(apart));
        const secession = secede(apart, others);
        if (secession)
            return split([apart, others], secession);
    }
    const found = inTime(() => disjointQuorums(fbas, deadline) ?? null);
    if (!found)
        return { status: found === null ? 'holds' : 'inconclusive' };
    const sides = found.map((quorum) => shrinkQuorum(fbas, quorum));
    const foreign = sides.findIndex((side) => isEmpty(intersect(side, own)));
    return split(sides, foreign < 0 ? undefined : secede(sides[1 - foreign], sides[foreign]));
}

;// CONCATENATED MODULE: ./src/network/questions/reading.ts






const FIELDS = { organizations: 'organization', countries: 'country', providers: 'provider' };
/** One way to read a network's definitions. All readings of a network number its nodes and groups alike. */
class Reading {
    fbas;
    nodes;
    deadline;
    groupings = new Map();
    figureSets = new Map();
    constructor(fbas, nodes, deadline) {
        this.fbas = fbas;
        this.nodes = nodes;
        this.deadline = deadline;
    }
    /** A node whose country or provider is unknown stands alone. */
    groups(unit) {
        const { fbas, nodes } = this;
        return remember(this.groupings, unit, () => {
            const groups = unit === 'nodes' ? undefined : createGroups(fbas, (node) => nodes[node][FIELDS[unit]] ?? node);
            return groups && groups.members.length < fbas.size ? groups : singleNodes(fbas);
        });
    }
    figures(unit) {
        const groups = this.groups(unit);
        return remember(this.figureSets, groups, () => new Figures(this.fbas, groups, this.deadline));
    }
    attempt(mode, unit, targets, deadline) {
        return mode === 'crash'
            ? new Blocker(this.fbas, this.groups(unit), deadline).attempt(targets)
            : befoulingOf(this.fbas, this.groups(unit), targets, deadline);
    }
    /** A node with several configs needs a slice of each, so it halts exactly when it would with one of them. */
    withEveryConfig() {
        return this.rewritten((sets, node) => sets.length > 1 && this.nodes[node].source === 'config'
            ? [{ threshold: sets.length, validators: [], innerQuorumSets: sets }]
            : sets);
    }
    without(down) {
        return this.rewritten((sets, node) => (down[node] ? [] : sets));
    }
    rewritten(change) {
        const { ids, definitions } = this.fbas;
        const changed = definitions.map(change);
        if (changed.every((sets, node) => sets === definitions[node]))
            return this;
        return new Reading(createFbas(new Map(ids.map((id, node) => [id, changed[node]]))), this.nodes, this.deadline);
    }
}

;// CONCATENATED MODULE: ./src/network/questions.ts










/** Asks the mathematics about one network, each question once, and all within one deadline. */
class Questions {
    network;
    deadline;
    known;
    /** A node with several configs may follow any, which is the worst case for a split. */
    lax;
    /** It must get by with each, which is the worst case for a halt. */
    strict;
    running;
    verdicts = new Map();
    constructor(network, deadline) {
        this.network = network;
        this.deadline = deadline;
        this.lax = new Reading(network.fbas, network.nodes, deadline);
        this.strict = this.lax.withEveryConfig();
    }
    intersection() {
        if (!this.known)
            this.working('quorum intersection');
        return (this.known ??= findIntersection(this.network, this.deadline));
    }
    /** The readings under which a requirement must hold. Crashes come on top of the peers that are down. */
    readings(mode) {
        if (mode === 'byzantine')
            return unique([this.lax, this.strict]);
        return [this.network.policy.inactivePeers?.value === 'up' ? this.strict : this.withoutDownPeers()];
    }
    withoutDownPeers() {
        return (this.running ??= this.strict.without(this.network.down));
    }
    /** The nodes that can close a ledger if nothing more fails. */
    alive() {
        const [{ fbas }] = this.readings('crash');
        return greatestQuorum(fbas, complement(offlineNodes(fbas)));
    }
    groups(unit) {
        return this.lax.groups(unit);
    }
    groupName(unit, node) {
        const { name, ...fields } = this.network.nodes[node];
        return unit === 'nodes' ? name : (fields[FIELDS[unit]] ?? name);
    }
    /** The figures as the paper defines them, so with the peers that are down counted as up. */
    figures(unit) {
        return {
            blocking: (node) => this.strict.figures(unit).blocking(node),
            splitting: (node) => this.lax.figures(unit).splitting(node),
            befouling: (node) => this.fewestFailures('byzantine', unit, node),
        };
    }
    /** The fewest failures that the network, or the node, does not survive in the sense of a requirement. */
    fewestFailures(mode, unit, node) {
        return this.readings(mode)
            .map((reading) => reading.figures(unit)[mode === 'crash' ? 'blocking' : 'befouling'](node))
            .reduce((a, b) => ({
            atLeast: Math.min(a.atLeast, b.atLeast),
            witness: (b.witness?.size ?? Infinity) < (a.witness?.size ?? Infinity) ? b.witness : a.witness,
        }));
    }
    outcome(mode, failed) {
        const obstacle = this.obstacle(mode);
        if (obstacle)
            return obstacle;
        const readings = this.readings(mode);
        const { fbas } = readings.at(-1);
        const alive = greatestQuorum(fbas, complement(failed));
        const intact = mode === 'crash'
            ? alive
            : inTime(() => readings.map((each) => intactNodes(each.fbas, failed, this.deadline)).reduce(intersect));
        if (!intact)
            return 'out-of-time';
        const halted = complement(union(union(failed, alive), offlineNodes(fbas)));
        return { failed, intact, halted, exposed: minus(alive, intact) };
    }
    /** Up to `count` failing groups that one of the targets does not survive. It needs no exact minimum. */
    threat(mode, unit, count, targets) {
        const obstacle = this.obstacle(mode);
        if (obstacle)
            return obstacle;
        if (isEmpty(targets))
            return 'survives';
        return remember(this.verdicts, `${mode} ${unit} ${count} ${targets.join('')}`, () => {
            this.working(`surviving ${count} failed ${unit}`);
            const largest = this.groups(unit).members.length;
            for (const reading of this.readings(mode)) {
                const found = inTime(() => reading.attempt(mode, unit, targets, this.deadline)(Math.min(count, largest)));
                if (found === undefined)
                    return 'out-of-time';
                if (typeof found === 'number')
                    continue;
                // A smaller witness is easier to act on, but the verdict does not wait for it.
                const spare = this.deadline.share(0.1);
                const attempt = reading.attempt(mode, unit, targets, spare);
                return deepen(attempt, { atLeast: 0, witness: found }, largest, spare).witness;
            }
            return 'survives';
        });
    }
    /** The groups that have a node that somebody lists. */
    voters(unit) {
        const { of } = this.groups(unit);
        return new Set(this.network.fbas.gates.flatMap(({ nodes }) => nodes.map((node) => of[node])));
    }
    /** Whether a target survives `count` failures only because the network has not that many others to fail. */
    isVacuous(unit, count, targets) {
        const [voters, { of }] = [this.voters(unit), this.groups(unit)];
        const others = (node) => voters.size - Number(voters.has(of[node]));
        return !this.network.census.standalone && membersOf(targets).some((node) => others(node) < count);
    }
    working(task) {
        this.deadline.task = `${this.network.name}: ${task}`;
    }
    /** Why failures of this kind cannot be evaluated, if they cannot. */
    obstacle(mode) {
        if (mode === 'crash')
            return undefined;
        const { status } = this.intersection();
        return status === 'holds' ? undefined : status === 'inconclusive' ? 'out-of-time' : 'no-intersection';
    }
}

;// CONCATENATED MODULE: ./src/engine/revision.ts


function revisionOf(project, deadline, scope = 'own') {
    const { members, censuses, networks } = assemble(project, scope);
    return { project, members, censuses, networks: networks.map((network) => new Questions(network, deadline)) };
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./src/files/paths.ts


/** With forward slashes; empty for the folder itself. */
function relativePath(folder, path) {
    return (0,external_node_path_namespaceObject.relative)(folder, path).split(external_node_path_namespaceObject.sep).join('/');
}
function isWithin(folder, path) {
    const way = relativePath(folder, path);
    return way !== '..' && !way.startsWith('../') && !(0,external_node_path_namespaceObject.isAbsolute)(way);
}
/** `.git` counts as outside: a checkout keeps its token there. */
function isInRepository(root, path) {
    return isWithin(root, path) && !/(^|\/)\.git(\/|$)/i.test(relativePath(root, path));
}
/** The top of the git work tree around a folder, else the folder. */
function repositoryRoot(folder) {
    return foldersAbove(folder).find((above) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(above, '.git'))) ?? folder;
}
/** The folder itself, then its parents. */
function foldersAbove(folder) {
    const folders = [folder];
    for (let above = folder; (0,external_node_path_namespaceObject.dirname)(above) !== above; above = (0,external_node_path_namespaceObject.dirname)(above))
        folders.push((0,external_node_path_namespaceObject.dirname)(above));
    return folders;
}

;// CONCATENATED MODULE: ./src/files/git.ts






const OUTPUT_BYTES = 2 ** 29;
function runGit(cwd, args, options = {}) {
    const env = { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' };
    // The file monitor is a program that the repository's own configuration names.
    const guarded = ['--literal-pathspecs', '-c', 'core.fsmonitor=false', ...args];
    return (0,external_node_child_process_namespaceObject.spawnSync)('git', guarded, { cwd, env, maxBuffer: OUTPUT_BYTES, ...options });
}
/** What git prints, or undefined if it fails. */
function gitOutput(cwd, args) {
    const { status, stdout } = runGit(cwd, args);
    return status === 0 ? stdout.toString() : undefined;
}
function resolveCommit(cwd, revision) {
    if (revision === '' || revision.startsWith('-') || /\p{Cc}/u.test(revision)) {
        throw new input_error_InputError(`${quoted(revision)} is not a git revision; give a branch, a tag or a commit`);
    }
    const { error, status, stdout, stderr } = runGit(cwd, ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`]);
    if (error)
        throw new input_error_InputError('git is needed to read a revision, and could not be started; install it');
    const commit = stdout.toString().trim();
    if (status === 0 && /^[0-9a-f]+$/.test(commit))
        return commit;
    const cause = `cannot read the revision ${quoted(revision)}`;
    if (stderr.includes('not a git repository'))
        throw new input_error_InputError(`${cause}: this folder is not in a git repository`);
    if (stderr.includes('dubious ownership')) {
        throw new input_error_InputError(`${cause}: another user owns the repository; add it to git's safe.directory`);
    }
    throw new input_error_InputError(`${cause}: git knows no such commit; check the name, or fetch it`);
}
/** Old path to new path, for the files that git finds renamed between a revision and the work tree. */
function renamedFiles(cwd, revision) {
    const renamed = new Map();
    try {
        const here = (0,external_node_fs_namespaceObject.realpathSync)(cwd);
        const root = repositoryRoot(here);
        const commit = resolveCommit(root, revision);
        const args = ['diff-index', '--find-renames', '--diff-filter=R', '--name-status', '-z', commit, '--'];
        const fields = gitOutput(root, args)?.split('\0') ?? [];
        const local = (path) => relativePath(here, (0,external_node_path_namespaceObject.join)(root, path));
        for (let index = 0; index + 2 < fields.length; index += 3) {
            renamed.set(local(fields[index + 1]), local(fields[index + 2]));
        }
    }
    catch {
        // Without renames, a moved file's findings count as new, which is the cautious side.
    }
    return renamed;
}

;// CONCATENATED MODULE: ./src/files/commit-tree.ts





const BATCH_BYTES = 32 * 1024 * 1024;
const LINK_HOPS = 40;
const LINK_BYTES = 4096;
// A submodule's files are in another repository, so here it is an empty folder.
const KINDS = { '040000': 'folder', '160000': 'folder', '120000': 'link' };
/** A commit's files, at the paths that they would have in the work tree. */
class CommitTree {
    root;
    isCommit = true;
    objects = new Map();
    folders = new Map();
    links = new Map();
    expected = [];
    batch = new Map();
    constructor(root, revision) {
        this.root = root;
        const commit = resolveCommit(root, revision);
        const listing = gitOutput(root, ['ls-tree', '-r', '-t', '--long', '-z', '--full-tree', commit]);
        if (listing === undefined)
            throw new input_error_InputError(`git cannot list the files of ${quoted(revision)}; fetch it again`);
        this.objects.set(root, { kind: 'folder', id: commit, size: 0 });
        for (const line of listing.split('\0').filter(Boolean)) {
            const tab = line.indexOf('\t');
            const [mode, , id, size] = line.slice(0, tab).split(/ +/);
            const name = line.slice(tab + 1);
            // Only a forged tree has such names, and they would make a folder hold itself.
            if (/(^|\/)\.{0,2}(\/|$)/.test(name))
                continue;
            this.add((0,external_node_path_namespaceObject.join)(root, name), { kind: KINDS[mode] ?? 'file', id, size: Number(size) || 0 });
        }
    }
    resolve(path) {
        if (!isWithin(this.root, path))
            return undefined;
        const names = relativePath(this.root, path).split('/');
        let real = this.root;
        for (let hops = 0; names.length > 0;) {
            const next = (0,external_node_path_namespaceObject.join)(real, names.shift());
            if (!isWithin(this.root, next))
                return { real: next, kind: 'other' };
            const object = this.objects.get(next);
            if (!object)
                return undefined;
            if (object.kind !== 'link') {
                real = next;
                continue;
            }
            const target = this.linkText(next);
            if (++hops > LINK_HOPS)
                return undefined;
            if ((0,external_node_path_namespaceObject.isAbsolute)(target))
                real = this.root;
            names.unshift(...((0,external_node_path_namespaceObject.isAbsolute)(target) ? relativePath(this.root, target) : target).split('/'));
        }
        return { real, kind: this.objects.get(real)?.kind === 'folder' ? 'folder' : 'file' };
    }
    list(folder) {
        return this.folders.get(folder) ?? [];
    }
    read(file, limit) {
        const object = this.objects.get(file);
        const bytes = object && (object.size > BATCH_BYTES ? this.start(object, limit) : this.fromBatch(object));
        if (!bytes)
            throw new Error('git does not have its content');
        return { bytes: bytes.subarray(0, limit), whole: object.size <= limit };
    }
    tracks(_root, path) {
        return this.objects.has(path);
    }
    expect(files) {
        this.expected = files.flatMap((file) => this.objects.get(file) ?? []).filter(({ size }) => size <= BATCH_BYTES);
    }
    add(path, object) {
        this.objects.set(path, object);
        const siblings = this.folders.get((0,external_node_path_namespaceObject.dirname)(path)) ?? [];
        siblings.push({ name: (0,external_node_path_namespaceObject.basename)(path), kind: object.kind });
        this.folders.set((0,external_node_path_namespaceObject.dirname)(path), siblings);
    }
    linkText(link) {
        if (this.links.size === 0) {
            const all = [...this.objects].filter(([, { kind, size }]) => kind === 'link' && size <= LINK_BYTES);
            const blobs = this.fetch(all.map(([, object]) => object));
            for (const [path, { id }] of all)
                this.links.set(path, blobs.get(id)?.toString() ?? (0,external_node_path_namespaceObject.basename)(path));
        }
        // A link that cannot be read leads to itself, and so nowhere.
        return this.links.get(link) ?? (0,external_node_path_namespaceObject.basename)(link);
    }
    /** git is stopped once it has printed enough. */
    start({ id, size }, limit) {
        const { stdout } = runGit(this.root, ['cat-file', 'blob', id], { maxBuffer: limit });
        return stdout?.length >= Math.min(size, limit) ? stdout : undefined;
    }
    fromBatch(object) {
        if (!this.batch.has(object.id)) {
            const position = this.expected.indexOf(object);
            const wanted = [object];
            let bytes = object.size;
            for (let next = position + 1; position >= 0 && next < this.expected.length && bytes < BATCH_BYTES; next++) {
                wanted.push(this.expected[next]);
                bytes += this.expected[next].size;
            }
            this.batch = this.fetch(wanted);
        }
        return this.batch.get(object.id);
    }
    fetch(objects) {
        const input = objects.map(({ id }) => `${id}\n`).join('');
        const { status, stdout } = runGit(this.root, ['cat-file', '--batch'], { input });
        const blobs = new Map();
        for (let offset = 0; status === 0 && offset < stdout.length;) {
            const headerEnd = stdout.indexOf('\n', offset);
            const [id, type, size] = stdout.toString('latin1', offset, headerEnd).split(' ');
            offset = headerEnd + 1;
            if (type === 'missing')
                continue;
            blobs.set(id, stdout.subarray(offset, offset + Number(size)));
            offset += Number(size) + 1;
        }
        return blobs;
    }
}

;// CONCATENATED MODULE: ./src/files/disk-tree.ts




const PIPE_CHUNK = 64 * 1024;
class DiskTree {
    isCommit = false;
    tracked = new Map();
    resolve(path) {
        try {
            const kind = kindOf((0,external_node_fs_namespaceObject.statSync)(path));
            // A pipe behind /dev/fd has no real path.
            return { kind, real: kind === 'other' && path.startsWith('/dev/') ? path : external_node_fs_namespaceObject.realpathSync.native(path) };
        }
        catch {
            return undefined;
        }
    }
    list(folder) {
        return (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true }).map((entry) => ({
            name: entry.name,
            kind: entry.isSymbolicLink() ? 'link' : kindOf(entry),
        }));
    }
    read(file, limit) {
        const handle = (0,external_node_fs_namespaceObject.openSync)(file, 'r');
        try {
            // The size is only a hint: a pipe has none.
            const step = (0,external_node_fs_namespaceObject.fstatSync)(handle).size + 1;
            const chunks = [];
            let length = 0;
            while (length <= limit) {
                const chunk = Buffer.allocUnsafe(Math.min(step > 1 ? step : PIPE_CHUNK, limit + 1 - length));
                const count = (0,external_node_fs_namespaceObject.readSync)(handle, chunk);
                if (count === 0)
                    break;
                chunks.push(chunk.subarray(0, count));
                length += count;
            }
            const bytes = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
            return { bytes: bytes.subarray(0, limit), whole: length <= limit };
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(handle);
        }
    }
    tracks(root, path) {
        let tracked = this.tracked.get(root);
        if (!tracked)
            this.tracked.set(root, (tracked = trackedPaths(root)));
        // Where git cannot tell, to check too much is the safe mistake.
        return tracked === 'unknown' || tracked.has(relativePath(root, path).normalize());
    }
}
function kindOf(entry) {
    if (entry.isDirectory())
        return 'folder';
    return entry.isFile() ? 'file' : 'other';
}
function trackedPaths(root) {
    const paths = new Set();
    const marker = (0,external_node_fs_namespaceObject.statSync)((0,external_node_path_namespaceObject.join)(root, '.git'), { throwIfNoEntry: false });
    if (!marker || (marker.isDirectory() && !(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(root, '.git', 'index'))))
        return paths;
    const listing = gitOutput(root, ['ls-files', '-z']);
    if (listing === undefined)
        return 'unknown';
    for (const file of listing.normalize().split('\0')) {
        for (let path = file; path !== '.' && !paths.has(path); path = external_node_path_namespaceObject.posix.dirname(path))
            paths.add(path);
    }
    return paths;
}

;// CONCATENATED MODULE: ./src/files/system-cause.ts
const SYSTEM_CAUSES = {
    EACCES: 'permission is denied',
    EPERM: 'permission is denied',
    ENOENT: 'it does not exist',
    EISDIR: 'it is a folder',
    ENOTDIR: 'a part of its path is not a folder',
    EEXIST: 'a file is in the way',
    ELOOP: 'its symbolic links form a loop',
    ENAMETOOLONG: 'its path is too long',
    ENOSPC: 'the disk is full',
    EROFS: 'the file system is read-only',
};
/** The cause of a failed file operation, without the absolute path that Node's message holds. */
function system_cause_systemCause(error) {
    const { code, message } = error;
    return code ? (SYSTEM_CAUSES[code] ?? code) : message;
}

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __nccwpck_require__(298);
var ignore_default = /*#__PURE__*/__nccwpck_require__.n(ignore);
;// CONCATENATED MODULE: ./src/files/gitignore.ts





/** The rules for the entries of a folder, given those of its parent. */
function rulesWithin(tree, folder, outer) {
    // We are in the folder in spite of a file that ignores it whole, and that file would now hide every entry.
    const kept = outer.filter((rules) => !rules.patterns.ignores(`${relativePath(rules.folder, folder)}/`));
    const lines = readLines(tree, (0,external_node_path_namespaceObject.join)(folder, '.gitignore'));
    if (lines.length === 0)
        return kept;
    return [{ folder, patterns: ignore_default()({ ignorecase: false, allowRelativePaths: true }).add(lines) }, ...kept];
}
function gitignore_isIgnored(rules, path, isFolder) {
    for (const { folder, patterns } of rules) {
        const { ignored, unignored } = patterns.test(relativePath(folder, path) + (isFolder ? '/' : ''));
        if (ignored || unignored)
            return ignored;
    }
    return false;
}
function readLines(tree, path) {
    const target = tree.resolve(path);
    // git does not follow a .gitignore that is a link either.
    if (target?.kind !== 'file' || target.real !== path)
        return [];
    try {
        const { bytes, whole } = tree.read(path, LIMITS.ignoreFileBytes);
        return whole ? decode(path, bytes).text.split(/\r?\n/).filter(isUsable) : [];
    }
    catch {
        return [];
    }
}
/** A pattern that could take for ever, or that the library cannot compile, is left out. */
function isUsable(line) {
    if (line.length > LIMITS.globLength || (line.match(/\*+/g)?.length ?? 0) > LIMITS.globStars)
        return false;
    try {
        if (/[[\\]/.test(line))
            ignore_default()().add(line.replace(/^!/, '')).test('name');
        return true;
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/files/walk.ts







const LEADS_OUTSIDE = 'a symbolic link leads outside the repository';
const NEVER_ENTERED = new Set(['.git', 'node_modules']);
function walk(tree, start, options) {
    return new Walk(tree, options).from(start);
}
class Walk {
    tree;
    options;
    listing = { files: [], ignored: [], barred: [], tooDeep: [] };
    entered = new Set();
    linkedFolders = [];
    gitignore;
    count = 0;
    constructor(tree, options) {
        this.tree = tree;
        this.options = options;
        this.gitignore = options.gitignore && !tree.isCommit;
    }
    from(start) {
        const above = foldersAbove(start.real)
            .slice(1)
            .filter((folder) => isWithin(this.options.root, folder));
        const outerRules = above.reduceRight((rules, folder) => this.rules(folder, rules), []);
        this.enter({ ...start, level: 1, outerRules, trackedOnly: false });
        // Links come last, so that a folder that is also found directly keeps its own path.
        for (const folder of this.linkedFolders)
            this.enter(folder);
        return this.listing;
    }
    rules(folder, outer) {
        return this.gitignore ? rulesWithin(this.tree, folder, outer) : [];
    }
    enter(folder) {
        if (folder.level > this.options.levels || this.entered.has(folder.real))
            return;
        if (folder.level > LIMITS.folderDepth) {
            this.listing.tooDeep.push(folder.path);
            return;
        }
        this.entered.add(folder.real);
        const rules = this.rules(folder.real, folder.outerRules);
        for (const entry of this.entries(folder)) {
            if (!NEVER_ENTERED.has(entry.name))
                this.visit(folder, entry, rules);
        }
    }
    entries(folder) {
        let entries = [];
        try {
            entries = this.tree.list(folder.real);
        }
        catch (error) {
            this.listing.barred.push({ path: folder.path, cause: system_cause_systemCause(error) });
        }
        this.count += entries.length;
        if (this.count > LIMITS.files) {
            throw new input_error_InputError(`there are more than ${LIMITS.files} files to search; name the folders that hold configs`);
        }
        return entries.toSorted((a, b) => compareText(a.name, b.name));
    }
    visit(folder, { name, kind }, rules) {
        const found = { path: (0,external_node_path_namespaceObject.join)(folder.path, name), real: (0,external_node_path_namespaceObject.join)(folder.real, name) };
        const isFolder = kind === 'folder';
        const ignored = folder.trackedOnly || gitignore_isIgnored(rules, found.real, isFolder);
        if (ignored && !this.tree.tracks(this.options.root, found.real)) {
            if (isFolder || kind === 'file')
                this.listing.ignored.push({ ...found, isFolder });
            return;
        }
        const inner = { ...found, level: folder.level + 1, outerRules: rules, trackedOnly: ignored };
        if (isFolder)
            return this.enter(inner);
        const target = kind === 'link' ? this.tree.resolve(found.real) : { kind, real: found.real };
        const bar = (cause) => void this.listing.barred.push({ path: found.path, cause });
        if (!target)
            bar('a symbolic link leads nowhere');
        else if (kind === 'link' && !isInRepository(this.options.root, target.real))
            bar(LEADS_OUTSIDE);
        else if (target.kind === 'other')
            bar('it is not a regular file');
        else if (target.kind === 'file')
            this.listing.files.push({ path: found.path, real: target.real });
        else
            this.linkedFolders.push({ ...inner, real: target.real, outerRules: [], trackedOnly: false });
    }
}

;// CONCATENATED MODULE: ./src/files/site.ts










/** A file tree as seen from the working directory, with the bounds that paths must keep to. */
class Site {
    cwd;
    tree;
    root;
    roots;
    listings = new Map();
    constructor(cwd, tree) {
        this.cwd = cwd;
        this.tree = tree;
        this.root = repositoryRoot(cwd);
        this.roots = [this.root];
    }
    /** The path as reports show it. */
    local(path) {
        return relativePath(this.cwd, path) || '.';
    }
    /** Lets the settings reach a second repository: the one that the user took them from. */
    admit(folder) {
        this.roots.push(repositoryRoot(folder));
    }
    /** A path that the user typed may be anywhere, but a link in the repository must not lead out of it. */
    typed(argument) {
        const path = (0,external_node_path_namespaceObject.resolve)(this.cwd, argument);
        const target = this.tree.resolve(path);
        if (!target)
            return undefined;
        const inside = isInRepository(this.root, target.real);
        if (!isInRepository(this.root, path))
            return { ...target, path: inside ? target.real : path };
        if (inside)
            return { ...target, path };
        throw new input_error_InputError(`${LEADS_OUTSIDE}; name the file that it leads to, if that is meant`, this.local(path));
    }
    /** A path from the settings. */
    bounded(written, at) {
        const path = (0,external_node_path_namespaceObject.resolve)(this.cwd, written);
        const target = this.rootOf(path) && this.tree.resolve(path);
        if (!this.rootOf(path) || (target && !this.rootOf(target.real))) {
            throw new input_error_InputError(`${quoted(written)} leads outside the repository; keep what the settings name inside it`, at);
        }
        return target ? { ...target, path } : undefined;
    }
    listing(folder, { gitignore = true, levels = Infinity } = {}) {
        const key = `${gitignore} ${levels} ${folder.path}`;
        let listing = this.listings.get(key);
        if (!listing) {
            const root = this.rootOf(folder.real) ?? repositoryRoot(folder.real);
            listing = walk(this.tree, folder, { root, gitignore, levels });
            this.listings.set(key, listing);
        }
        return listing;
    }
    /** All that a glob from the settings matches. */
    expand(glob, at) {
        return expandBraces(glob).flatMap((alternative) => {
            const { base, rest } = splitGlob(alternative);
            const start = this.bounded(base, at);
            if (start?.kind !== 'folder') {
                const barred = start?.kind === 'other' ? 'it is not a regular file' : undefined;
                return start && rest.length === 0 ? [{ path: start.path, real: start.real, barred }] : [];
            }
            const recursive = rest.length === 0 || rest.includes('**');
            const levels = recursive || splitGlob(rest.at(-1)).rest.length === 0 ? Infinity : rest.length;
            const search = (gitignore) => {
                const { files, barred } = this.listing(start, { gitignore, levels });
                const all = [...files, ...barred.map(({ path, cause }) => ({ path, real: path, barred: cause }))];
                return all.filter(({ path }) => matchesGlob(rest.join('/') || '**', relativePath(start.path, path)));
            };
            // A glob may well mean rendered files that git ignores, but `**` should not drag in all build output.
            const found = recursive ? search(true) : [];
            return found.length > 0 ? found : search(false);
        });
    }
    /** The path in the form that a glob from the settings can match, which may go up and then down again. */
    asSeenBy(glob, path) {
        const up = /^(\.\.(\/|$))*/.exec(glob)[0];
        const base = (0,external_node_path_namespaceObject.resolve)(this.cwd, up);
        return isWithin(base, path) ? `${up}/${relativePath(base, path)}` : undefined;
    }
    matches(glob, path) {
        const seen = this.asSeenBy(glob, path);
        return seen !== undefined && matchesGlob(glob, seen);
    }
    /** Reads the settings or a snapshot. */
    source(file, limit) {
        const name = this.local(file.path);
        let content;
        try {
            if (file.kind === 'folder')
                throw new Error('it is a folder');
            content = this.tree.read(file.real, limit);
        }
        catch (error) {
            throw new input_error_InputError(`cannot be read: ${system_cause_systemCause(error)}`, name);
        }
        if (!content.whole)
            throw new input_error_InputError(`cannot be read: it is larger than ${describeSize(limit)}`, name);
        return decode(name, content.bytes);
    }
    /** Asks about a path that exists and is nearly the one given. */
    nearPath(written) {
        const names = this.local((0,external_node_path_namespaceObject.resolve)(this.cwd, written)).split('/');
        const missing = names.findIndex((_, index) => !this.tree.resolve((0,external_node_path_namespaceObject.join)(this.cwd, ...names.slice(0, index + 1))));
        const folder = missing < 0 ? undefined : this.tree.resolve((0,external_node_path_namespaceObject.join)(this.cwd, ...names.slice(0, missing)));
        if (folder?.kind !== 'folder')
            return undefined;
        const paths = this.names(folder.real).map((name) => names.with(missing, name).join('/'));
        return didYouMean(names.join('/'), paths.filter((path) => this.tree.resolve((0,external_node_path_namespaceObject.join)(this.cwd, path))));
    }
    /** Empty for a folder that cannot be listed. */
    names(folder) {
        try {
            return this.tree.list(folder).map(({ name }) => name);
        }
        catch {
            return [];
        }
    }
    rootOf(path) {
        const root = this.roots.find((candidate) => isWithin(candidate, path));
        return root && isInRepository(root, path) ? root : undefined;
    }
}

;// CONCATENATED MODULE: ./src/files/mixed-encoding.ts

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/**
 * One stray byte makes a UTF-8 file decode as Latin-1, which garbles every accent in it. This restores them, for
 * files that are never written back.
 */
function restoreUtf8(source) {
    if (source.encoding !== 'latin1')
        return source;
    const text = source.text.replace(UTF8_SEQUENCE, (sequence) => {
        const bytes = Buffer.from(sequence, 'latin1');
        return (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? bytes.toString() : sequence;
    });
    return text === source.text ? source : { ...source, text, encoding: 'utf8' };
}

;// CONCATENATED MODULE: ./src/settings/shape.ts



/** A shape with a further check or conversion, and what a schema can say of that. */
function refine(shape, convert, schema = shape.schema) {
    return { schema, read: (value, what, context) => convert(shape.read(value, what, context), value.at, context) };
}
function placed(shape) {
    return refine(shape, (value, at) => ({ value, at }));
}
/** Errors use these words for the value, and not its key. */
function called(what, shape) {
    return { schema: shape.schema, read: (value, _, context) => shape.read(value, what, context) };
}
/** One shape for the values that pass the test, and another for the rest. */
function either(test, first, second) {
    return {
        schema: { anyOf: [first.schema, second.schema] },
        read: (value, what, context) => (test(value) ? first : second).read(value, what, context),
    };
}
const shape_text = {
    schema: { type: ['string', 'number', 'boolean'], pattern: '\\S' },
    read(value, what) {
        if (value.kind === 'list' || value.kind === 'map') {
            throw new input_error_InputError(`${what} must be text; put text that starts with \`{\` or \`[\` in quotes`, value.at);
        }
        if (value.kind === 'empty' || value.text.trim() === '')
            throw new input_error_InputError(`${what} needs a value`, value.at);
        return value.text.trim();
    },
};
function choice(...words) {
    return {
        schema: { enum: words },
        read(value, what) {
            const written = value.kind === 'scalar' ? value.text : undefined;
            const word = words.find((known) => known === written);
            if (word)
                return word;
            const hint = written && didYouMean(written, words);
            throw new input_error_InputError(`${what} must be ${oneOf(words)}${hint ? `; ${hint}` : ''}`, value.at);
        },
    };
}
function wholeNumber(least) {
    return {
        schema: { type: 'integer', minimum: least },
        read(value, what) {
            const number = numberIn(value);
            if (Number.isSafeInteger(number) && number >= least)
                return number;
            throw new input_error_InputError(`${what} must be a whole number, ${least} or more, without quotes`, value.at);
        },
    };
}
const fraction = {
    schema: { type: 'number', minimum: 0, maximum: 1 },
    read(value, what) {
        const number = numberIn(value);
        if (number >= 0 && number <= 1)
            return number;
        throw new input_error_InputError(`${what} must be a number from 0 to 1, without quotes, such as 0.01 for 1%`, value.at);
    },
};
function numberIn(value) {
    return value.kind === 'scalar' && typeof value.value === 'number' ? value.value : NaN;
}
function list(item, limit) {
    return {
        schema: { type: ['array', 'null'], items: item.schema, maxItems: limit?.most },
        read(value, what, context) {
            if (value.kind === 'empty')
                return [];
            if (value.kind !== 'list') {
                throw new input_error_InputError(`${what} must be a list; put it in \`[ ]\`, or start each entry with \`- \``, value.at);
            }
            if (limit && value.items.length > limit.most) {
                throw new input_error_InputError(`there can be at most ${limit.most} ${limit.of}`, value.items[limit.most].at);
            }
            return value.items.map((each) => item.read(each, `an entry of ${what}`, context));
        },
    };
}
/** For the lists that would check nothing if they were empty. */
function filledList(item) {
    return {
        schema: { type: 'array', minItems: 1, items: item.schema },
        read(value, what, context) {
            const items = list(item).read(value, what, context);
            if (items.length === 0)
                throw new input_error_InputError(`${what} is empty; give it at least one entry`, value.at);
            return items;
        },
    };
}
/** Reports, and comparisons with a base, tell these entries apart by name. */
function distinctNames(noun, shape) {
    return refine(shape, (items) => {
        const seen = new Set();
        for (const { name, at } of items) {
            if (seen.has(name))
                throw new input_error_InputError(`another ${noun} has this name; give each its own`, at);
            seen.add(name);
        }
        return items;
    });
}
/** A map whose keys are the user's own, as one item for each entry. */
function entries(shape, itemOf) {
    return {
        schema: { type: ['object', 'null'], additionalProperties: shape.schema },
        read: (map, what, context) => entriesIn(map, what).map(({ key, at, value }) => itemOf({ value: key, at }, shape.read(value, `a value in ${what}`, context), context)),
    };
}
/** The same, as a Map. */
function mapOf(shape, keyOf = (key) => key.value) {
    const pairs = entries(shape, (key, value, context) => [keyOf(key, context), value]);
    return refine(pairs, (all) => new Map(all));
}
function entriesIn(value, what) {
    if (value.kind === 'empty')
        return [];
    if (value.kind !== 'map')
        throw new input_error_InputError(`${what} must be a map of \`key: value\` entries`, value.at);
    return value.entries;
}

;// CONCATENATED MODULE: ./src/settings/record.ts





function optional({ read, schema }, description) {
    return { read, schema: { description, ...schema } };
}
function required({ read, schema }, description) {
    return { read, schema: { description, ...schema }, isRequired: true };
}
function withDefault({ read, schema }, value, description) {
    const shown = typeof value === 'object' ? undefined : value;
    return { read, schema: { description, ...schema, default: shown }, fallback: () => structuredClone(value) };
}
/** A list to which a network's entries are added. */
function addedList(shape, description) {
    return { ...withDefault(shape, [], description), merge: (under, over) => [...under, ...over] };
}
/** A map to which a network's entries are added. */
function addedMap(shape, description) {
    return { ...withDefault(shape, new Map(), description), merge: (under, over) => new Map([...under, ...over]) };
}
/** A map with these keys and no others. */
function record(fields, constraint) {
    const byKey = new Map(Object.entries(fields).map(([name, field]) => [keyOf(name), { name, field }]));
    const keys = [...byKey.keys()];
    const needed = keys.filter((key) => byKey.get(key).field.isRequired);
    return {
        schema: {
            type: needed.length > 0 ? 'object' : ['object', 'null'],
            additionalProperties: false,
            properties: schemasOf(fields),
            required: needed.length > 0 ? needed : undefined,
            ...constraint?.schema,
        },
        read(value, what, context) {
            const found = knownEntries(value, what, keys);
            const missing = needed.find((key) => !found.has(key));
            if (missing)
                throw new input_error_InputError(`${what} needs \`${missing}\``, value.at);
            const error = constraint?.check(found, value.at);
            if (error)
                throw error;
            const given = [...found].map(([key, written]) => {
                const { name, field } = byKey.get(key);
                return [name, field.read(written, `\`${key}\``, context)];
            });
            return { ...defaultsOf(fields), ...Object.fromEntries(given) };
        },
    };
}
/** A record that knows where it is written. */
function withPlace(shape) {
    return refine(shape, (values, at) => ({ ...values, at }));
}
function defaultsOf(fields) {
    const defaults = Object.entries(fields).flatMap(([name, { fallback }]) => (fallback ? [[name, fallback()]] : []));
    return Object.fromEntries(defaults);
}
/** The same keys without their defaults, so that `overlay` can tell which are written. */
function overrides(fields) {
    return Object.fromEntries(Object.entries(fields).map(([name, { read, schema }]) => [name, { read, schema }]));
}
function overlay(fields, under, over) {
    const result = { ...under };
    for (const [name, value] of Object.entries(over))
        result[name] = fields[name].merge?.(result[name], value) ?? value;
    return result;
}
function schemasOf(fields) {
    return Object.fromEntries(Object.entries(fields).map(([name, { schema }]) => [keyOf(name), schema]));
}
function keyOf(name) {
    return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}
function knownEntries(value, what, keys) {
    if (value.kind !== 'map' && value.kind !== 'empty') {
        throw new input_error_InputError(`${what} must be a map of \`key: value\` entries, with ${oneOf(keys)}`, value.at);
    }
    const entries = entriesIn(value, what);
    const unknown = entries.find(({ key }) => !keys.includes(key));
    if (unknown) {
        throw new input_error_InputError(`unknown key ${quoted(unknown.key)} in ${what}; ${keyHint(unknown.key, keys)}`, unknown.at);
    }
    return new Map(entries.map((entry) => [entry.key, entry.value]));
}
function keyHint(key, keys) {
    if (key === '<<')
        return 'YAML 1.2 has no merge keys, so write the entries out';
    if (keys.includes(key.split(':')[0]))
        return 'put a space after the colon';
    return didYouMean(key, keys) ?? `check its indentation, or use ${oneOf(keys)}`;
}

;// CONCATENATED MODULE: ./src/settings/values.ts
// The settings' values that have a check of their own.







const glob = refine(called('a glob', shape_text), checkGlob, {
    ...shape_text.schema,
    pattern: '^(?!!).*\\S',
    maxLength: LIMITS.globLength,
});
function checkGlob(written, at, context) {
    const glob = withSlashes(written);
    const problem = globProblem(glob);
    if (problem)
        throw new input_error_InputError(problem, at);
    if (expandBraces(splitGlob(glob).rest.join('/')).some((rest) => rest.split('/').includes('..'))) {
        throw new input_error_InputError('`..` can stand only at the start of a glob', at);
    }
    context.globs += expandBraces(glob).length;
    if (context.globs > LIMITS.globs)
        throw new input_error_InputError(`there can be at most ${LIMITS.globs} globs`, at);
    return glob;
}
function knownRule({ value, at }, { ruleIds }) {
    if (ruleIds.includes(value))
        return value;
    const hint = didYouMean(value, ruleIds) ?? `the rules are ${ruleIds.join(', ')}`;
    throw new input_error_InputError(`unknown rule ${quoted(value)}; ${hint}`, at);
}
const ruleId = refine(shape_text, (value, at, context) => knownRule({ value, at }, context));
const levels = choice('error', 'warning', 'note', 'off');
const level = {
    schema: levels.schema,
    read(value, _, context) {
        if (value.kind === 'scalar' && typeof value.value === 'boolean') {
            const instead = value.value ? '`error`, `warning` or `note`' : '`off`';
            throw new input_error_InputError(`a rule's level cannot be ${value.value}; write ${instead}`, value.at);
        }
        return levels.read(value, "a rule's level", context);
    },
};
const RELEASE = /^v?(\d{1,4}(?:\.\d{1,4}){0,2})$/;
/** `27`, `22.1` or `22.1.0` */
const release = refine(shape_text, (written, at) => {
    const version = RELEASE.exec(written);
    if (!version)
        throw new input_error_InputError('`core-version` must be a release such as 27, 22.1 or 22.1.0', at);
    return version[1];
}, {
    anyOf: [
        { type: 'number', minimum: 0, exclusiveMaximum: 10_000 },
        { type: 'string', pattern: RELEASE.source },
    ],
});
const variable = {
    schema: { type: ['string', 'number', 'boolean'] },
    read(value) {
        if (value.kind === 'scalar')
            return value.text;
        const hint = value.kind === 'empty' ? 'write "" for an empty one' : 'put it in quotes';
        throw new input_error_InputError(`a variable's value must be text, a number, true or false; ${hint}`, value.at);
    },
};
const nodeKey = { ...placed(called("a node's key", shape_text)), schema: { type: 'string', pattern: '^G[A-Z2-7]{55}$' } };
/** `file` is a path, or a config's label where a file holds several. */
const nodeKeys = entries(nodeKey, (file, { value: key, at }) => {
    if (isPublicKey(key))
        return { file: withSlashes(file.value), key, at: file.at };
    if (/^S[A-Z2-7]{50}/.test(key)) {
        throw new input_error_InputError("this is a secret seed; give the node's public key (G…), and keep the seed out of git", at);
    }
    const hint = isPublicKey(file.value)
        ? 'write the file first, then its key'
        : 'copy it again: 56 characters that start with G';
    throw new input_error_InputError(`not a valid public key; ${hint}`, at);
});
const snapshotPath = refine(shape_text, (path, at) => {
    if (!/^https?:\/\//i.test(path))
        return withSlashes(path);
    throw new input_error_InputError('`snapshot` must be a file; download it with `stellar-quorum-lint snapshot`', at);
}, { type: 'string', pattern: '^(?!https?://).*\\S' });
const ownOrAll = {
    schema: { enum: ['own', 'all'] },
    read(value, what) {
        const word = value.kind === 'scalar' ? value.text : '';
        if (word === 'own' || word === 'all')
            return word;
        const hint = didYouMean(word, ['own', 'all']) ?? 'put names in `[ ]`';
        throw new input_error_InputError(`${what} must be \`own\`, \`all\` or a list; ${hint}`, value.at);
    },
};
/** One settings file serves every system, so a path as Windows writes it is read the same everywhere. */
function withSlashes(path) {
    return path.replaceAll('\\', '/');
}

;// CONCATENATED MODULE: ./src/settings/requirements.ts
// The part of the settings' description that says which failures a network must survive.




function counts(key) {
    const count = (unit) => called(`\`${key}.${unit}\``, placed(wholeNumber(0)));
    return called(`\`${key}\``, record({ nodes: optional(count('nodes')), organizations: optional(count('organizations')) }));
}
const resilience = record({
    byzantine: withDefault(counts('resilience.byzantine'), {}, 'Byzantine failures after which it must still be intact.'),
    crash: withDefault(counts('resilience.crash'), {}, 'Crashes after which it must still have a quorum.'),
});
function names(key) {
    return filledList(called(`a name in \`${key}\``, placed(shape_text)));
}
const failOrAny = {
    schema: { oneOf: [{ required: ['fail'] }, { required: ['any'] }] },
    check(found, at) {
        const any = found.get('any');
        if (found.has('fail'))
            return any && new input_error_InputError('a failure set takes `fail` or `any`, not both', any.at);
        return any ? undefined : new input_error_InputError('a failure set needs `fail` or `any`', at);
    },
};
const failureSet = record({
    name: required(shape_text),
    fail: optional(names('fail'), 'Names, keys or organizations that fail together.'),
    any: optional(record({
        count: required(wholeNumber(1)),
        of: required(choice('nodes', 'organizations', 'countries', 'providers')),
    }), 'Every choice of this many.'),
    mode: withDefault(choice('byzantine', 'crash'), 'byzantine', 'With crash, only a quorum must remain.'),
    intact: withDefault(either((value) => value.kind === 'scalar', ownOrAll, names('intact')), 'own', 'The nodes that must survive.'),
}, failOrAny);
const failureSets = distinctNames('failure set', list(called('a failure set', withPlace(failureSet))));
const chances = record({ nodeFailure: optional(fraction), organizationFailure: optional(fraction) });
const organizationChances = either((value) => value.kind === 'map' && value.entries.length > 0, called("an organization's chances", { ...chances, schema: { ...chances.schema, type: 'object', minProperties: 1 } }), refine(called("an organization's chance of failure", fraction), (organizationFailure) => ({ organizationFailure })));
const CHANCE_KEYS = ['node-failure', 'organization-failure'];
const CHANCE_MAPS = ['nodes', 'organizations'];
/** With no chance of any failure, every minimum would be met. */
const someChance = {
    schema: {
        anyOf: [
            ...CHANCE_KEYS.map((key) => ({ required: [key] })),
            ...CHANCE_MAPS.map((key) => ({ required: [key], properties: { [key]: { type: 'object', minProperties: 1 } } })),
        ],
    },
    check(found, at) {
        const isFilled = (key) => found.has(key) && entriesIn(found.get(key), `\`probability.${key}\``).length > 0;
        if (CHANCE_KEYS.some((key) => found.has(key)) || CHANCE_MAPS.some(isFilled))
            return undefined;
        return new input_error_InputError('`probability` needs a chance of failure; add `node-failure`', at);
    },
};
const nodeChances = entries(called("a node's chance of failure", fraction), (name, failure) => ({ name, failure }));
const groupChances = entries(organizationChances, (name, own) => ({ name, ...own }));
const model = withPlace(record({
    model: withDefault(choice('independent', 'at-most-one'), 'independent', 'With independent, whole organizations can fail too.'),
    nodeFailure: withDefault(fraction, 0, 'The chance that a node fails.'),
    organizationFailure: withDefault(fraction, 0, 'The chance that an organization fails whole.'),
    nodes: withDefault(called('`probability.nodes`', nodeChances), [], 'Chances for single nodes, by name or key.'),
    organizations: withDefault(called('`probability.organizations`', groupChances), [], 'Chances for single organizations.'),
    minimum: optional(placed(fraction), 'The least chance of staying intact.'),
}, someChance));
/** Left empty, it takes a network out of the shared model. */
const probability = {
    schema: model.schema,
    read: (value, what, context) => (value.kind === 'empty' ? undefined : model.read(value, what, context)),
};

;// CONCATENATED MODULE: ./src/settings/settings.ts





const SETTINGS_FILE = '.stellar-quorum-lint.yml';
const SETTINGS_VERSION = 1;
const files = filledList(placed(glob));
const ignoreEntry = withPlace(record({ rule: required(ruleId), file: optional(glob, 'Default: every file.'), reason: optional(shape_text) }));
/** The keys that stand at the top, and again in each `networks` entry. */
const POLICY = {
    files: optional(files, 'Globs of the config files. Default: found by content.'),
    exclude: addedList(list(placed(glob)), 'Globs of files to leave out.'),
    coreVersion: optional(placed(release), 'The stellar-core release that runs the configs: 27, 22.1 or 22.1.0.'),
    variables: addedMap(mapOf(variable), 'Values for the placeholders in templates.'),
    nodes: addedList(nodeKeys, 'The public key of each config whose seed is not in the file, by path.'),
    snapshot: optional(placed(snapshotPath), 'A network snapshot file, which gives the quorum sets of peers.'),
    unknownPeers: optional(placed(choice('mirror', 'offline')), 'What to assume of a peer whose quorum set is unknown. Default: offline with a snapshot, else mirror.'),
    inactivePeers: optional(placed(choice('down', 'up')), 'Whether a peer that the snapshot shows as not validating counts as down for no-quorum and for crash requirements. Default: down.'),
    resilience: withDefault(resilience, { byzantine: {}, crash: {} }, 'The failures that each of your nodes must survive.'),
    failureSets: withDefault(failureSets, [], 'The failures that you plan for.'),
    probability: optional(probability, 'Chances of failure, and the least chance that a node must have of staying intact.'),
    rules: addedMap(mapOf(placed(level), knownRule), 'The level of each rule, by id.'),
    ignore: addedList(list(called('an `ignore` entry', ignoreEntry)), 'Findings to leave out.'),
};
const network = withPlace(record({ name: required(shape_text), ...overrides(POLICY), files: required(files) }));
const VERSION = optional({ ...wholeNumber(1), schema: { const: SETTINGS_VERSION } }, 'The format of this file.');
const SETTINGS = record({
    version: VERSION,
    ...POLICY,
    networks: withDefault(distinctNames('network', list(called('a network', network), { most: LIMITS.networks, of: 'networks' })), [], 'Groups of files, each a network with settings of its own.'),
});

;// CONCATENATED MODULE: ./src/settings/yaml.ts


const QUOTE_IT = 'put text that starts with `*`, `!`, `&`, `@` or `%` in quotes';
const INDENT_OR_QUOTE = 'check the indentation, and put text that holds `: ` in quotes';
// The library's own messages quote the file, which can hold a secret.
const CAUSES = {
    TAB_AS_INDENT: 'indent with spaces, not tabs',
    BAD_INDENT: 'check the indentation, and that each bracket is closed',
    BAD_DQ_ESCAPE: 'a backslash in double quotes starts an escape; write paths with `/`',
    MISSING_CHAR: 'a quote, bracket, comma, colon or space is missing',
    BLOCK_AS_IMPLICIT_KEY: INDENT_OR_QUOTE,
    MULTILINE_IMPLICIT_KEY: INDENT_OR_QUOTE,
    BAD_ALIAS: QUOTE_IT,
    BAD_SCALAR_START: QUOTE_IT,
    TAG_RESOLVE_FAILED: QUOTE_IT,
};
async function parseSettingsYaml(source) {
    // Loaded late: most runs have no settings file, and the library slows start-up.
    const yaml = await __nccwpck_require__.e(/* import() */ 815).then(__nccwpck_require__.t.bind(__nccwpck_require__, 8815, 19));
    const at = (start, end = start) => ({ source, span: { start, end } });
    const conflict = source.text.search(/^<{7} /m);
    if (conflict >= 0)
        throw new input_error_InputError('a merge conflict is left in the settings; resolve it', at(conflict));
    if (source.text.startsWith('```'))
        throw new input_error_InputError('remove the Markdown fence around the settings', at(0));
    // Text copied from a web page has no-break spaces. Both replacements keep every offset.
    const text = source.text.replace(/\r(?!\n)/g, '\n').replaceAll('\u00a0', ' ');
    const parser = new yaml.Parser();
    const tokens = [];
    for (const lexeme of new yaml.Lexer().lex(text)) {
        tokens.push(...parser.next(lexeme));
        if (parser.stack.length > LIMITS.settingsDepth) {
            throw new input_error_InputError(`the settings are nested more than ${LIMITS.settingsDepth} levels deep`, at(parser.offset));
        }
        // Each stray token would cost an error object of its own.
        if (tokens.at(-1)?.type === 'error')
            break;
    }
    tokens.push(...parser.end());
    // The library's check for duplicate keys takes quadratic time, so that is done below.
    const composer = new yaml.Composer({ version: '1.2', schema: 'core', uniqueKeys: false, merge: false });
    const documents = [...composer.compose(tokens, true, text.length)];
    const [problem] = documents.flatMap(({ errors, warnings }) => [...errors, ...warnings]);
    if (problem) {
        const cause = CAUSES[problem.code] ?? 'check the quotes, brackets and indentation here';
        throw new input_error_InputError(`not valid YAML: ${cause}`, at(Math.min(problem.pos[0], text.length)));
    }
    const converter = new Converter(yaml, source);
    const values = documents.map(({ contents }) => converter.convert(contents, at(0)));
    const [first, second] = values.filter(({ kind }) => kind !== 'empty');
    if (second)
        throw new input_error_InputError('the settings must be one YAML document; remove the `---` above', second.at);
    return first ?? values[0];
}
class Converter {
    yaml;
    source;
    anchors = new Map();
    constructor(yaml, source) {
        this.yaml = yaml;
        this.source = source;
    }
    convert(node, fallback) {
        if (!node)
            return { kind: 'empty', at: fallback, size: 1 };
        const at = { source: this.source, span: { start: node.range[0], end: node.range[1] } };
        if (this.yaml.isAlias(node)) {
            const target = this.anchors.get(node.source);
            if (!target)
                throw new input_error_InputError(`this alias has no anchor above it; ${QUOTE_IT}`, at);
            return { ...target, at };
        }
        const value = this.convertPlain(node, at);
        if (value.size > LIMITS.settingsValues) {
            throw new input_error_InputError(`with aliases expanded, the settings hold more than ${LIMITS.settingsValues} values`, at);
        }
        if (node.anchor)
            this.anchors.set(node.anchor, value);
        return value;
    }
    convertPlain(node, at) {
        const total = (values) => values.reduce((sum, { size }) => sum + size, 1);
        if (node.tag && !/^tag:yaml.org,2002:(str|int|float|bool|null|map|seq)$/.test(node.tag)) {
            throw new input_error_InputError(`YAML tags are not supported; ${QUOTE_IT}`, at);
        }
        if (this.yaml.isScalar(node)) {
            if (node.value === null)
                return { kind: 'empty', at, size: 1 };
            return { kind: 'scalar', value: node.value, text: node.source, at, size: 1 };
        }
        if (this.yaml.isSeq(node)) {
            const items = node.items.map((item) => this.convert(item, at));
            return { kind: 'list', items, at, size: total(items) };
        }
        const seen = new Set();
        const entries = node.items.map((pair) => {
            const key = this.convert(pair.key, at);
            if (key.kind !== 'scalar') {
                throw new input_error_InputError('a key must be plain text; put a value that starts with `{` or `[` in quotes', key.at);
            }
            if (seen.has(key.text))
                throw new input_error_InputError('this key is set twice; merge the two, or remove one', key.at);
            seen.add(key.text);
            return { key: key.text, at: key.at, value: this.convert(pair.value, key.at) };
        });
        return { kind: 'map', entries, at, size: total(entries.map(({ value }) => value)) };
    }
}

;// CONCATENATED MODULE: ./src/settings/read-settings.ts





function defaultPolicy() {
    return defaultsOf(POLICY);
}
/** Paths come out as they are written; `loadSettings` makes them relative to the working directory. */
async function readSettings(source, ruleIds) {
    const top = await parseSettingsYaml(restoreUtf8(source));
    const context = { ruleIds, globs: 0 };
    // First, since a later format's new keys would otherwise be reported as typos.
    checkVersion(top, context);
    const { version, networks, ...policy } = SETTINGS.read(top, 'the settings', context);
    return {
        path: source.path,
        policy,
        networks: networks.map(({ name, at, ...own }) => ({
            name,
            files: own.files,
            policy: overlay(POLICY, policy, own),
            at,
        })),
    };
}
function checkVersion(top, context) {
    const value = top.kind === 'map' ? top.entries.find(({ key }) => key === 'version')?.value : undefined;
    const version = value ? VERSION.read(value, '`version`', context) : SETTINGS_VERSION;
    if (version === SETTINGS_VERSION)
        return;
    throw new input_error_InputError(`the settings have format ${version}, and this release reads format ${SETTINGS_VERSION}; ` +
        "upgrade stellar-quorum-lint, or use `core-version` if you mean stellar-core's", value?.at);
}

;// CONCATENATED MODULE: ./src/settings/load-settings.ts








const STDIN_PATH = '<stdin>';
/** `site` is the work tree or a commit, and `disk` always the work tree. */
async function loadSettings(site, disk, flag, ruleIds) {
    const written = flag ?? SETTINGS_FILE;
    if (flag === undefined && !site.tree.isCommit)
        refuseUnread(site);
    // A tracked file that the commit lacks was added since, so there were no settings then.
    const neverCommitted = () => flag !== undefined && !disk.tree.tracks(disk.root, (0,external_node_path_namespaceObject.resolve)(disk.cwd, flag));
    const holder = site.typed(written) || !neverCommitted() ? site : disk;
    const file = holder.typed(written);
    if (!file) {
        if (flag === undefined || site.tree.isCommit)
            return { policy: defaultPolicy(), networks: [] };
        throw new input_error_InputError(`no such settings file; ${site.nearPath(flag) ?? 'check the path'}`, flag);
    }
    const settings = await readSettings(holder.source(file, LIMITS.settingsBytes), ruleIds);
    const folder = file.kind === 'file' ? (0,external_node_path_namespaceObject.dirname)(file.path) : site.cwd;
    if (!isWithin(site.root, folder))
        for (const each of new Set([site, disk]))
            each.admit(folder);
    return rebase(site, settings, chooseBase(site, settings, folder));
}
/** A file that is meant as the settings, and that nothing would read. */
function misnamedSettings(site) {
    const names = site.names(site.cwd);
    const isMisnamed = (name) => {
        const stem = /^\.(.+?)(\.(ya?ml|json|toml|txt))*$/i.exec(name)?.[1] ?? /^(.+)\.ya?ml$/i.exec(name)?.[1];
        if (name === SETTINGS_FILE || stem === undefined)
            return false;
        if (names.includes(SETTINGS_FILE))
            return name === SETTINGS_FILE.replace(/yml$/, 'yaml');
        return (0,mod/* distance */.Io)(stem.toLowerCase().replaceAll('_', '-'), 'stellar-quorum-lint') <= 2;
    };
    return names.filter(isMisnamed).find((name) => site.tree.resolve((0,external_node_path_namespaceObject.join)(site.cwd, name))?.kind === 'file');
}
function refuseUnread(site) {
    const misnamed = misnamedSettings(site);
    if (misnamed) {
        throw new input_error_InputError(`settings are read only from ${SETTINGS_FILE}; move them there, or pass --config`, misnamed);
    }
    if (site.names(site.cwd).includes(SETTINGS_FILE) && site.typed(SETTINGS_FILE)?.kind !== 'file') {
        throw new input_error_InputError('cannot be read: it is not a regular file, nor a link to one', SETTINGS_FILE);
    }
}
/** The settings' own folder, unless their paths plainly start from the working directory. One base serves them all. */
function chooseBase(site, settings, folder) {
    if (folder === site.cwd)
        return folder;
    const policies = [settings.policy, ...settings.networks.map(({ policy }) => policy)];
    const mustMatch = policies.flatMap(({ files = [], nodes, snapshot }) => [
        ...files,
        ...nodes.map(({ file, at }) => ({ value: escapeGlob(file.split('#')[0]), at })),
        ...(snapshot ? [{ value: escapeGlob(snapshot.value), at: snapshot.at }] : []),
    ]);
    const mayMatch = policies.flatMap(({ exclude, ignore }) => [
        ...exclude,
        ...ignore.flatMap(({ file, at }) => (file ? [{ value: file, at }] : [])),
    ]);
    const finds = (base, { value, at }) => {
        try {
            return site.expand(rebaseGlob(site, base, value), at).some(({ path }) => site.local(path) !== settings.path);
        }
        catch (error) {
            if (error instanceof input_error_InputError)
                return false;
            throw error;
        }
    };
    const probes = new Map((mustMatch.length > 0 ? mustMatch : mayMatch).map((probe) => [probe.value, probe]));
    const results = [...probes.values()].map((probe) => ({ there: finds(folder, probe), here: finds(site.cwd, probe) }));
    if (results.some(({ there, here }) => there && !here))
        return folder;
    return results.some(({ there, here }) => here && !there) ? site.cwd : folder;
}
function rebaseGlob(site, base, glob) {
    const parts = splitGlob(glob);
    const head = escapeGlob(site.local((0,external_node_path_namespaceObject.resolve)(base, parts.base)));
    const rest = parts.rest.filter((name) => name !== '' && name !== '.');
    if (parts.rest.at(-1) === '')
        rest.push('**');
    return [...(head === '.' && rest.length > 0 ? [] : [head]), ...rest].join('/');
}
function rebase(site, settings, base) {
    const path = (written) => (written === STDIN_PATH ? written : site.local((0,external_node_path_namespaceObject.resolve)(base, written)));
    const glob = ({ value, at }) => ({ value: rebaseGlob(site, base, value), at });
    const policyOf = (policy) => ({
        ...policy,
        files: policy.files?.map(glob),
        exclude: policy.exclude.map(glob),
        // A network's entry comes later, and so replaces the shared one for the same file.
        nodes: [...new Map(policy.nodes.map((node) => [path(node.file), { ...node, file: path(node.file) }])).values()],
        snapshot: policy.snapshot && { value: path(policy.snapshot.value), at: policy.snapshot.at },
        ignore: policy.ignore.map((entry) => ({ ...entry, file: entry.file && rebaseGlob(site, base, entry.file) })),
    });
    return {
        path: settings.path,
        policy: policyOf(settings.policy),
        networks: settings.networks.map((network) => ({
            ...network,
            files: network.files.map(glob),
            policy: policyOf(network.policy),
        })),
    };
}

;// CONCATENATED MODULE: ./node_modules/jsonc-parser/lib/esm/impl/scanner.js
/*---------------------------------------------------------------------------------------------
 *  Copyright (c) Microsoft Corporation. All rights reserved.
 *  Licensed under the MIT License. See License.txt in the project root for license information.
 *--------------------------------------------------------------------------------------------*/

/**
 * Creates a JSON scanner on the given text.
 * If ignoreTrivia is set, whitespaces or comments are ignored.
 */
function scanner_createScanner(text, ignoreTrivia = false) {
    const len = text.length;
    let pos = 0, value = '', tokenOffset = 0, token = 16 /* SyntaxKind.Unknown */, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0 /* ScanError.None */;
    function scanHexDigits(count, exact) {
        let digits = 0;
        let value = 0;
        while (digits < count || !exact) {
            let ch = text.charCodeAt(pos);
            if (ch >= 48 /* CharacterCodes._0 */ && ch <= 57 /* CharacterCodes._9 */) {
                value = value * 16 + ch - 48 /* CharacterCodes._0 */;
            }
            else if (ch >= 65 /* CharacterCodes.A */ && ch <= 70 /* CharacterCodes.F */) {
                value = value * 16 + ch - 65 /* CharacterCodes.A */ + 10;
            }
            else if (ch >= 97 /* CharacterCodes.a */ && ch <= 102 /* CharacterCodes.f */) {
                value = value * 16 + ch - 97 /* CharacterCodes.a */ + 10;
            }
            else {
                break;
            }
            pos++;
            digits++;
        }
        if (digits < count) {
            value = -1;
        }
        return value;
    }
    function setPosition(newPosition) {
        pos = newPosition;
        value = '';
        tokenOffset = 0;
        token = 16 /* SyntaxKind.Unknown */;
        scanError = 0 /* ScanError.None */;
    }
    function scanNumber() {
        let start = pos;
        if (text.charCodeAt(pos) === 48 /* CharacterCodes._0 */) {
            pos++;
        }
        else {
            pos++;
            while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                pos++;
            }
        }
        if (pos < text.length && text.charCodeAt(pos) === 46 /* CharacterCodes.dot */) {
            pos++;
            if (pos < text.length && isDigit(text.charCodeAt(pos))) {
                pos++;
                while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                    pos++;
                }
            }
            else {
                scanError = 3 /* ScanError.UnexpectedEndOfNumber */;
                return text.substring(start, pos);
            }
        }
        let end = pos;
        if (pos < text.length && (text.charCodeAt(pos) === 69 /* CharacterCodes.E */ || text.charCodeAt(pos) === 101 /* CharacterCodes.e */)) {
            pos++;
            if (pos < text.length && text.charCodeAt(pos) === 43 /* CharacterCodes.plus */ || text.charCodeAt(pos) === 45 /* CharacterCodes.minus */) {
                pos++;
            }
            if (pos < text.length && isDigit(text.charCodeAt(pos))) {
                pos++;
                while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                    pos++;
                }
                end = pos;
            }
            else {
                scanError = 3 /* ScanError.UnexpectedEndOfNumber */;
            }
        }
        return text.substring(start, end);
    }
    function scanString() {
        let result = '', start = pos;
        while (true) {
            if (pos >= len) {
                result += text.substring(start, pos);
                scanError = 2 /* ScanError.UnexpectedEndOfString */;
                break;
            }
            const ch = text.charCodeAt(pos);
            if (ch === 34 /* CharacterCodes.doubleQuote */) {
                result += text.substring(start, pos);
                pos++;
                break;
            }
            if (ch === 92 /* CharacterCodes.backslash */) {
                result += text.substring(start, pos);
                pos++;
                if (pos >= len) {
                    scanError = 2 /* ScanError.UnexpectedEndOfString */;
                    break;
                }
                const ch2 = text.charCodeAt(pos++);
                switch (ch2) {
                    case 34 /* CharacterCodes.doubleQuote */:
                        result += '\"';
                        break;
                    case 92 /* CharacterCodes.backslash */:
                        result += '\\';
                        break;
                    case 47 /* CharacterCodes.slash */:
                        result += '/';
                        break;
                    case 98 /* CharacterCodes.b */:
                        result += '\b';
                        break;
                    case 102 /* CharacterCodes.f */:
                        result += '\f';
                        break;
                    case 110 /* CharacterCodes.n */:
                        result += '\n';
                        break;
                    case 114 /* CharacterCodes.r */:
                        result += '\r';
                        break;
                    case 116 /* CharacterCodes.t */:
                        result += '\t';
                        break;
                    case 117 /* CharacterCodes.u */:
                        const ch3 = scanHexDigits(4, true);
                        if (ch3 >= 0) {
                            result += String.fromCharCode(ch3);
                        }
                        else {
                            scanError = 4 /* ScanError.InvalidUnicode */;
                        }
                        break;
                    default:
                        scanError = 5 /* ScanError.InvalidEscapeCharacter */;
                }
                start = pos;
                continue;
            }
            if (ch >= 0 && ch <= 0x1f) {
                if (isLineBreak(ch)) {
                    result += text.substring(start, pos);
                    scanError = 2 /* ScanError.UnexpectedEndOfString */;
                    break;
                }
                else {
                    scanError = 6 /* ScanError.InvalidCharacter */;
                    // mark as error but continue with string
                }
            }
            pos++;
        }
        return result;
    }
    function scanNext() {
        value = '';
        scanError = 0 /* ScanError.None */;
        tokenOffset = pos;
        lineStartOffset = lineNumber;
        prevTokenLineStartOffset = tokenLineStartOffset;
        if (pos >= len) {
            // at the end
            tokenOffset = len;
            return token = 17 /* SyntaxKind.EOF */;
        }
        let code = text.charCodeAt(pos);
        // trivia: whitespace
        if (isWhiteSpace(code)) {
            do {
                pos++;
                value += String.fromCharCode(code);
                code = text.charCodeAt(pos);
            } while (isWhiteSpace(code));
            return token = 15 /* SyntaxKind.Trivia */;
        }
        // trivia: newlines
        if (isLineBreak(code)) {
            pos++;
            value += String.fromCharCode(code);
            if (code === 13 /* CharacterCodes.carriageReturn */ && text.charCodeAt(pos) === 10 /* CharacterCodes.lineFeed */) {
                pos++;
                value += '\n';
            }
            lineNumber++;
            tokenLineStartOffset = pos;
            return token = 14 /* SyntaxKind.LineBreakTrivia */;
        }
        switch (code) {
            // tokens: []{}:,
            case 123 /* CharacterCodes.openBrace */:
                pos++;
                return token = 1 /* SyntaxKind.OpenBraceToken */;
            case 125 /* CharacterCodes.closeBrace */:
                pos++;
                return token = 2 /* SyntaxKind.CloseBraceToken */;
            case 91 /* CharacterCodes.openBracket */:
                pos++;
                return token = 3 /* SyntaxKind.OpenBracketToken */;
            case 93 /* CharacterCodes.closeBracket */:
                pos++;
                return token = 4 /* SyntaxKind.CloseBracketToken */;
            case 58 /* CharacterCodes.colon */:
                pos++;
                return token = 6 /* SyntaxKind.ColonToken */;
            case 44 /* CharacterCodes.comma */:
                pos++;
                return token = 5 /* SyntaxKind.CommaToken */;
            // strings
            case 34 /* CharacterCodes.doubleQuote */:
                pos++;
                value = scanString();
                return token = 10 /* SyntaxKind.StringLiteral */;
            // comments
            case 47 /* CharacterCodes.slash */:
                const start = pos - 1;
                // Single-line comment
                if (text.charCodeAt(pos + 1) === 47 /* CharacterCodes.slash */) {
                    pos += 2;
                    while (pos < len) {
                        if (isLineBreak(text.charCodeAt(pos))) {
                            break;
                        }
                        pos++;
                    }
                    value = text.substring(start, pos);
                    return token = 12 /* SyntaxKind.LineCommentTrivia */;
                }
                // Multi-line comment
                if (text.charCodeAt(pos + 1) === 42 /* CharacterCodes.asterisk */) {
                    pos += 2;
                    const safeLength = len - 1; // For lookahead.
                    let commentClosed = false;
                    while (pos < safeLength) {
                        const ch = text.charCodeAt(pos);
                        if (ch === 42 /* CharacterCodes.asterisk */ && text.charCodeAt(pos + 1) === 47 /* CharacterCodes.slash */) {
                            pos += 2;
                            commentClosed = true;
                            break;
                        }
                        pos++;
                        if (isLineBreak(ch)) {
                            if (ch === 13 /* CharacterCodes.carriageReturn */ && text.charCodeAt(pos) === 10 /* CharacterCodes.lineFeed */) {
                                pos++;
                            }
                            lineNumber++;
                            tokenLineStartOffset = pos;
                        }
                    }
                    if (!commentClosed) {
                        pos++;
                        scanError = 1 /* ScanError.UnexpectedEndOfComment */;
                    }
                    value = text.substring(start, pos);
                    return token = 13 /* SyntaxKind.BlockCommentTrivia */;
                }
                // just a single slash
                value += String.fromCharCode(code);
                pos++;
                return token = 16 /* SyntaxKind.Unknown */;
            // numbers
            case 45 /* CharacterCodes.minus */:
                value += String.fromCharCode(code);
                pos++;
                if (pos === len || !isDigit(text.charCodeAt(pos))) {
                    return token = 16 /* SyntaxKind.Unknown */;
                }
            // found a minus, followed by a number so
            // we fall through to proceed with scanning
            // numbers
            case 48 /* CharacterCodes._0 */:
            case 49 /* CharacterCodes._1 */:
            case 50 /* CharacterCodes._2 */:
            case 51 /* CharacterCodes._3 */:
            case 52 /* CharacterCodes._4 */:
            case 53 /* CharacterCodes._5 */:
            case 54 /* CharacterCodes._6 */:
            case 55 /* CharacterCodes._7 */:
            case 56 /* CharacterCodes._8 */:
            case 57 /* CharacterCodes._9 */:
                value += scanNumber();
                return token = 11 /* SyntaxKind.NumericLiteral */;
            // literals and unknown symbols
            default:
                // is a literal? Read the full word.
                while (pos < len && isUnknownContentCharacter(code)) {
                    pos++;
                    code = text.charCodeAt(pos);
                }
                if (tokenOffset !== pos) {
                    value = text.substring(tokenOffset, pos);
                    // keywords: true, false, null
                    switch (value) {
                        case 'true': return token = 8 /* SyntaxKind.TrueKeyword */;
                        case 'false': return token = 9 /* SyntaxKind.FalseKeyword */;
                        case 'null': return token = 7 /* SyntaxKind.NullKeyword */;
                    }
                    return token = 16 /* SyntaxKind.Unknown */;
                }
                // some
                value += String.fromCharCode(code);
                pos++;
                return token = 16 /* SyntaxKind.Unknown */;
        }
    }
    function isUnknownContentCharacter(code) {
        if (isWhiteSpace(code) || isLineBreak(code)) {
            return false;
        }
        switch (code) {
            case 125 /* CharacterCodes.closeBrace */:
            case 93 /* CharacterCodes.closeBracket */:
            case 123 /* CharacterCodes.openBrace */:
            case 91 /* CharacterCodes.openBracket */:
            case 34 /* CharacterCodes.doubleQuote */:
            case 58 /* CharacterCodes.colon */:
            case 44 /* CharacterCodes.comma */:
            case 47 /* CharacterCodes.slash */:
                return false;
        }
        return true;
    }
    function scanNextNonTrivia() {
        let result;
        do {
            result = scanNext();
        } while (result >= 12 /* SyntaxKind.LineCommentTrivia */ && result <= 15 /* SyntaxKind.Trivia */);
        return result;
    }
    return {
        setPosition: setPosition,
        getPosition: () => pos,
        scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
        getToken: () => token,
        getTokenValue: () => value,
        getTokenOffset: () => tokenOffset,
        getTokenLength: () => pos - tokenOffset,
        getTokenStartLine: () => lineStartOffset,
        getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
        getTokenError: () => scanError,
    };
}
function isWhiteSpace(ch) {
    return ch === 32 /* CharacterCodes.space */ || ch === 9 /* CharacterCodes.tab */;
}
function isLineBreak(ch) {
    return ch === 10 /* CharacterCodes.lineFeed */ || ch === 13 /* CharacterCodes.carriageReturn */;
}
function isDigit(ch) {
    return ch >= 48 /* CharacterCodes._0 */ && ch <= 57 /* CharacterCodes._9 */;
}
var CharacterCodes;
(function (CharacterCodes) {
    CharacterCodes[CharacterCodes["lineFeed"] = 10] = "lineFeed";
    CharacterCodes[CharacterCodes["carriageReturn"] = 13] = "carriageReturn";
    CharacterCodes[CharacterCodes["space"] = 32] = "space";
    CharacterCodes[CharacterCodes["_0"] = 48] = "_0";
    CharacterCodes[CharacterCodes["_1"] = 49] = "_1";
    CharacterCodes[CharacterCodes["_2"] = 50] = "_2";
    CharacterCodes[CharacterCodes["_3"] = 51] = "_3";
    CharacterCodes[CharacterCodes["_4"] = 52] = "_4";
    CharacterCodes[CharacterCodes["_5"] = 53] = "_5";
    CharacterCodes[CharacterCodes["_6"] = 54] = "_6";
    CharacterCodes[CharacterCodes["_7"] = 55] = "_7";
    CharacterCodes[CharacterCodes["_8"] = 56] = "_8";
    CharacterCodes[CharacterCodes["_9"] = 57] = "_9";
    CharacterCodes[CharacterCodes["a"] = 97] = "a";
    CharacterCodes[CharacterCodes["b"] = 98] = "b";
    CharacterCodes[CharacterCodes["c"] = 99] = "c";
    CharacterCodes[CharacterCodes["d"] = 100] = "d";
    CharacterCodes[CharacterCodes["e"] = 101] = "e";
    CharacterCodes[CharacterCodes["f"] = 102] = "f";
    CharacterCodes[CharacterCodes["g"] = 103] = "g";
    CharacterCodes[CharacterCodes["h"] = 104] = "h";
    CharacterCodes[CharacterCodes["i"] = 105] = "i";
    CharacterCodes[CharacterCodes["j"] = 106] = "j";
    CharacterCodes[CharacterCodes["k"] = 107] = "k";
    CharacterCodes[CharacterCodes["l"] = 108] = "l";
    CharacterCodes[CharacterCodes["m"] = 109] = "m";
    CharacterCodes[CharacterCodes["n"] = 110] = "n";
    CharacterCodes[CharacterCodes["o"] = 111] = "o";
    CharacterCodes[CharacterCodes["p"] = 112] = "p";
    CharacterCodes[CharacterCodes["q"] = 113] = "q";
    CharacterCodes[CharacterCodes["r"] = 114] = "r";
    CharacterCodes[CharacterCodes["s"] = 115] = "s";
    CharacterCodes[CharacterCodes["t"] = 116] = "t";
    CharacterCodes[CharacterCodes["u"] = 117] = "u";
    CharacterCodes[CharacterCodes["v"] = 118] = "v";
    CharacterCodes[CharacterCodes["w"] = 119] = "w";
    CharacterCodes[CharacterCodes["x"] = 120] = "x";
    CharacterCodes[CharacterCodes["y"] = 121] = "y";
    CharacterCodes[CharacterCodes["z"] = 122] = "z";
    CharacterCodes[CharacterCodes["A"] = 65] = "A";
    CharacterCodes[CharacterCodes["B"] = 66] = "B";
    CharacterCodes[CharacterCodes["C"] = 67] = "C";
    CharacterCodes[CharacterCodes["D"] = 68] = "D";
    CharacterCodes[CharacterCodes["E"] = 69] = "E";
    CharacterCodes[CharacterCodes["F"] = 70] = "F";
    CharacterCodes[CharacterCodes["G"] = 71] = "G";
    CharacterCodes[CharacterCodes["H"] = 72] = "H";
    CharacterCodes[CharacterCodes["I"] = 73] = "I";
    CharacterCodes[CharacterCodes["J"] = 74] = "J";
    CharacterCodes[CharacterCodes["K"] = 75] = "K";
    CharacterCodes[CharacterCodes["L"] = 76] = "L";
    CharacterCodes[CharacterCodes["M"] = 77] = "M";
    CharacterCodes[CharacterCodes["N"] = 78] = "N";
    CharacterCodes[CharacterCodes["O"] = 79] = "O";
    CharacterCodes[CharacterCodes["P"] = 80] = "P";
    CharacterCodes[CharacterCodes["Q"] = 81] = "Q";
    CharacterCodes[CharacterCodes["R"] = 82] = "R";
    CharacterCodes[CharacterCodes["S"] = 83] = "S";
    CharacterCodes[CharacterCodes["T"] = 84] = "T";
    CharacterCodes[CharacterCodes["U"] = 85] = "U";
    CharacterCodes[CharacterCodes["V"] = 86] = "V";
    CharacterCodes[CharacterCodes["W"] = 87] = "W";
    CharacterCodes[CharacterCodes["X"] = 88] = "X";
    CharacterCodes[CharacterCodes["Y"] = 89] = "Y";
    CharacterCodes[CharacterCodes["Z"] = 90] = "Z";
    CharacterCodes[CharacterCodes["asterisk"] = 42] = "asterisk";
    CharacterCodes[CharacterCodes["backslash"] = 92] = "backslash";
    CharacterCodes[CharacterCodes["closeBrace"] = 125] = "closeBrace";
    CharacterCodes[CharacterCodes["closeBracket"] = 93] = "closeBracket";
    CharacterCodes[CharacterCodes["colon"] = 58] = "colon";
    CharacterCodes[CharacterCodes["comma"] = 44] = "comma";
    CharacterCodes[CharacterCodes["dot"] = 46] = "dot";
    CharacterCodes[CharacterCodes["doubleQuote"] = 34] = "doubleQuote";
    CharacterCodes[CharacterCodes["minus"] = 45] = "minus";
    CharacterCodes[CharacterCodes["openBrace"] = 123] = "openBrace";
    CharacterCodes[CharacterCodes["openBracket"] = 91] = "openBracket";
    CharacterCodes[CharacterCodes["plus"] = 43] = "plus";
    CharacterCodes[CharacterCodes["slash"] = 47] = "slash";
    CharacterCodes[CharacterCodes["formFeed"] = 12] = "formFeed";
    CharacterCodes[CharacterCodes["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));

;// CONCATENATED MODULE: ./node_modules/jsonc-parser/lib/esm/impl/string-intern.js
const string_intern_cachedSpaces = new Array(20).fill(0).map((_, index) => {
    return ' '.repeat(index);
});
const maxCachedValues = 200;
const string_intern_cachedBreakLinesWithSpaces = {
    ' ': {
        '\n': new Array(maxCachedValues).fill(0).map((_, index) => {
            return '\n' + ' '.repeat(index);
        }),
        '\r': new Array(maxCachedValues).fill(0).map((_, index) => {
            return '\r' + ' '.repeat(index);
        }),
        '\r\n': new Array(maxCachedValues).fill(0).map((_, index) => {
            return '\r\n' + ' '.repeat(index);
        }),
    },
    '\t': {
        '\n': new Array(maxCachedValues).fill(0).map((_, index) => {
            return '\n' + '\t'.repeat(index);
        }),
        '\r': new Array(maxCachedValues).fill(0).map((_, index) => {
            return '\r' + '\t'.repeat(index);
        }),
        '\r\n': new Array(maxCachedValues).fill(0).map((_, index) => {
            return '\r\n' + '\t'.repeat(index);
        }),
    }
};
const string_intern_supportedEols = (/* unused pure expression or super */ null && (['\n', '\r', '\r\n']));

;// CONCATENATED MODULE: ./node_modules/jsonc-parser/lib/esm/impl/format.js
/*---------------------------------------------------------------------------------------------
 *  Copyright (c) Microsoft Corporation. All rights reserved.
 *  Licensed under the MIT License. See License.txt in the project root for license information.
 *--------------------------------------------------------------------------------------------*/



function format_format(documentText, range, options) {
    let initialIndentLevel;
    let formatText;
    let formatTextStart;
    let rangeStart;
    let rangeEnd;
    if (range) {
        rangeStart = range.offset;
        rangeEnd = rangeStart + range.length;
        formatTextStart = rangeStart;
        while (formatTextStart > 0 && !format_isEOL(documentText, formatTextStart - 1)) {
            formatTextStart--;
        }
        let endOffset = rangeEnd;
        while (endOffset < documentText.length && !format_isEOL(documentText, endOffset)) {
            endOffset++;
        }
        formatText = documentText.substring(formatTextStart, endOffset);
        initialIndentLevel = computeIndentLevel(formatText, options);
    }
    else {
        formatText = documentText;
        initialIndentLevel = 0;
        formatTextStart = 0;
        rangeStart = 0;
        rangeEnd = documentText.length;
    }
    const eol = getEOL(options, documentText);
    const eolFastPathSupported = supportedEols.includes(eol);
    let numberLineBreaks = 0;
    let indentLevel = 0;
    let indentValue;
    if (options.insertSpaces) {
        indentValue = cachedSpaces[options.tabSize || 4] ?? repeat(cachedSpaces[1], options.tabSize || 4);
    }
    else {
        indentValue = '\t';
    }
    const indentType = indentValue === '\t' ? '\t' : ' ';
    let scanner = createScanner(formatText, false);
    let hasError = false;
    function newLinesAndIndent() {
        if (numberLineBreaks > 1) {
            return repeat(eol, numberLineBreaks) + repeat(indentValue, initialIndentLevel + indentLevel);
        }
        const amountOfSpaces = indentValue.length * (initialIndentLevel + indentLevel);
        if (!eolFastPathSupported || amountOfSpaces > cachedBreakLinesWithSpaces[indentType][eol].length) {
            return eol + repeat(indentValue, initialIndentLevel + indentLevel);
        }
        if (amountOfSpaces <= 0) {
            return eol;
        }
        return cachedBreakLinesWithSpaces[indentType][eol][amountOfSpaces];
    }
    function scanNext() {
        let token = scanner.scan();
        numberLineBreaks = 0;
        while (token === 15 /* SyntaxKind.Trivia */ || token === 14 /* SyntaxKind.LineBreakTrivia */) {
            if (token === 14 /* SyntaxKind.LineBreakTrivia */ && options.keepLines) {
                numberLineBreaks += 1;
            }
            else if (token === 14 /* SyntaxKind.LineBreakTrivia */) {
                numberLineBreaks = 1;
            }
            token = scanner.scan();
        }
        hasError = token === 16 /* SyntaxKind.Unknown */ || scanner.getTokenError() !== 0 /* ScanError.None */;
        return token;
    }
    const editOperations = [];
    function addEdit(text, startOffset, endOffset) {
        if (!hasError && (!range || (startOffset < rangeEnd && endOffset > rangeStart)) && documentText.substring(startOffset, endOffset) !== text) {
            editOperations.push({ offset: startOffset, length: endOffset - startOffset, content: text });
        }
    }
    let firstToken = scanNext();
    if (options.keepLines && numberLineBreaks > 0) {
        addEdit(repeat(eol, numberLineBreaks), 0, 0);
    }
    if (firstToken !== 17 /* SyntaxKind.EOF */) {
        let firstTokenStart = scanner.getTokenOffset() + formatTextStart;
        let initialIndent = (indentValue.length * initialIndentLevel < 20) && options.insertSpaces
            ? cachedSpaces[indentValue.length * initialIndentLevel]
            : repeat(indentValue, initialIndentLevel);
        addEdit(initialIndent, formatTextStart, firstTokenStart);
    }
    while (firstToken !== 17 /* SyntaxKind.EOF */) {
        let firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
        let secondToken = scanNext();
        let replaceContent = '';
        let needsLineBreak = false;
        while (numberLineBreaks === 0 && (secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */)) {
            let commentTokenStart = scanner.getTokenOffset() + formatTextStart;
            addEdit(cachedSpaces[1], firstTokenEnd, commentTokenStart);
            firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
            needsLineBreak = secondToken === 12 /* SyntaxKind.LineCommentTrivia */;
            replaceContent = needsLineBreak ? newLinesAndIndent() : '';
            secondToken = scanNext();
        }
        if (secondToken === 2 /* SyntaxKind.CloseBraceToken */) {
            if (firstToken !== 1 /* SyntaxKind.OpenBraceToken */) {
                indentLevel--;
            }
            ;
            if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 1 /* SyntaxKind.OpenBraceToken */) {
                replaceContent = newLinesAndIndent();
            }
            else if (options.keepLines) {
                replaceContent = cachedSpaces[1];
            }
        }
        else if (secondToken === 4 /* SyntaxKind.CloseBracketToken */) {
            if (firstToken !== 3 /* SyntaxKind.OpenBracketToken */) {
                indentLevel--;
            }
            ;
            if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 3 /* SyntaxKind.OpenBracketToken */) {
                replaceContent = newLinesAndIndent();
            }
            else if (options.keepLines) {
                replaceContent = cachedSpaces[1];
            }
        }
        else {
            switch (firstToken) {
                case 3 /* SyntaxKind.OpenBracketToken */:
                case 1 /* SyntaxKind.OpenBraceToken */:
                    indentLevel++;
                    if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
                        replaceContent = newLinesAndIndent();
                    }
                    else {
                        replaceContent = cachedSpaces[1];
                    }
                    break;
                case 5 /* SyntaxKind.CommaToken */:
                    if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
                        replaceContent = newLinesAndIndent();
                    }
                    else {
                        replaceContent = cachedSpaces[1];
                    }
                    break;
                case 12 /* SyntaxKind.LineCommentTrivia */:
                    replaceContent = newLinesAndIndent();
                    break;
                case 13 /* SyntaxKind.BlockCommentTrivia */:
                    if (numberLineBreaks > 0) {
                        replaceContent = newLinesAndIndent();
                    }
                    else if (!needsLineBreak) {
                        replaceContent = cachedSpaces[1];
                    }
                    break;
                case 6 /* SyntaxKind.ColonToken */:
                    if (options.keepLines && numberLineBreaks > 0) {
                        replaceContent = newLinesAndIndent();
                    }
                    else if (!needsLineBreak) {
                        replaceContent = cachedSpaces[1];
                    }
                    break;
                case 10 /* SyntaxKind.StringLiteral */:
                    if (options.keepLines && numberLineBreaks > 0) {
                        replaceContent = newLinesAndIndent();
                    }
                    else if (secondToken === 6 /* SyntaxKind.ColonToken */ && !needsLineBreak) {
                        replaceContent = '';
                    }
                    break;
                case 7 /* SyntaxKind.NullKeyword */:
                case 8 /* SyntaxKind.TrueKeyword */:
                case 9 /* SyntaxKind.FalseKeyword */:
                case 11 /* SyntaxKind.NumericLiteral */:
                case 2 /* SyntaxKind.CloseBraceToken */:
                case 4 /* SyntaxKind.CloseBracketToken */:
                    if (options.keepLines && numberLineBreaks > 0) {
                        replaceContent = newLinesAndIndent();
                    }
                    else {
                        if ((secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */) && !needsLineBreak) {
                            replaceContent = cachedSpaces[1];
                        }
                        else if (secondToken !== 5 /* SyntaxKind.CommaToken */ && secondToken !== 17 /* SyntaxKind.EOF */) {
                            hasError = true;
                        }
                    }
                    break;
                case 16 /* SyntaxKind.Unknown */:
                    hasError = true;
                    break;
            }
            if (numberLineBreaks > 0 && (secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */)) {
                replaceContent = newLinesAndIndent();
            }
        }
        if (secondToken === 17 /* SyntaxKind.EOF */) {
            if (options.keepLines && numberLineBreaks > 0) {
                replaceContent = newLinesAndIndent();
            }
            else {
                replaceContent = options.insertFinalNewline ? eol : '';
            }
        }
        const secondTokenStart = scanner.getTokenOffset() + formatTextStart;
        addEdit(replaceContent, firstTokenEnd, secondTokenStart);
        firstToken = secondToken;
    }
    return editOperations;
}
function repeat(s, count) {
    let result = '';
    for (let i = 0; i < count; i++) {
        result += s;
    }
    return result;
}
function computeIndentLevel(content, options) {
    let i = 0;
    let nChars = 0;
    const tabSize = options.tabSize || 4;
    while (i < content.length) {
        let ch = content.charAt(i);
        if (ch === cachedSpaces[1]) {
            nChars++;
        }
        else if (ch === '\t') {
            nChars += tabSize;
        }
        else {
            break;
        }
        i++;
    }
    return Math.floor(nChars / tabSize);
}
function getEOL(options, text) {
    for (let i = 0; i < text.length; i++) {
        const ch = text.charAt(i);
        if (ch === '\r') {
            if (i + 1 < text.length && text.charAt(i + 1) === '\n') {
                return '\r\n';
            }
            return '\r';
        }
        else if (ch === '\n') {
            return '\n';
        }
    }
    return (options && options.eol) || '\n';
}
function format_isEOL(text, offset) {
    return '\r\n'.indexOf(text.charAt(offset)) !== -1;
}

;// CONCATENATED MODULE: ./node_modules/jsonc-parser/lib/esm/impl/parser.js
/*---------------------------------------------------------------------------------------------
 *  Copyright (c) Microsoft Corporation. All rights reserved.
 *  Licensed under the MIT License. See License.txt in the project root for license information.
 *--------------------------------------------------------------------------------------------*/


var ParseOptions;
(function (ParseOptions) {
    ParseOptions.DEFAULT = {
        allowTrailingComma: false
    };
})(ParseOptions || (ParseOptions = {}));
/**
 * For a given offset, evaluate the location in the JSON document. Each segment in the location path is either a property name or an array index.
 */
function getLocation(text, position) {
    const segments = []; // strings or numbers
    const earlyReturnException = new Object();
    let previousNode = undefined;
    const previousNodeInst = {
        value: {},
        offset: 0,
        length: 0,
        type: 'object',
        parent: undefined
    };
    let isAtPropertyKey = false;
    function setPreviousNode(value, offset, length, type) {
        previousNodeInst.value = value;
        previousNodeInst.offset = offset;
        previousNodeInst.length = length;
        previousNodeInst.type = type;
        previousNodeInst.colonOffset = undefined;
        previousNode = previousNodeInst;
    }
    try {
        visit(text, {
            onObjectBegin: (offset, length) => {
                if (position <= offset) {
                    throw earlyReturnException;
                }
                previousNode = undefined;
                isAtPropertyKey = position > offset;
                segments.push(''); // push a placeholder (will be replaced)
            },
            onObjectProperty: (name, offset, length) => {
                if (position < offset) {
                    throw earlyReturnException;
                }
                setPreviousNode(name, offset, length, 'property');
                segments[segments.length - 1] = name;
                if (position <= offset + length) {
                    throw earlyReturnException;
                }
            },
            onObjectEnd: (offset, length) => {
                if (position <= offset) {
                    throw earlyReturnException;
                }
                previousNode = undefined;
                segments.pop();
            },
            onArrayBegin: (offset, length) => {
                if (position <= offset) {
                    throw earlyReturnException;
                }
                previousNode = undefined;
                segments.push(0);
            },
            onArrayEnd: (offset, length) => {
                if (position <= offset) {
                    throw earlyReturnException;
                }
                previousNode = undefined;
                segments.pop();
            },
            onLiteralValue: (value, offset, length) => {
                if (position < offset) {
                    throw earlyReturnException;
                }
                setPreviousNode(value, offset, length, getNodeType(value));
                if (position <= offset + length) {
                    throw earlyReturnException;
                }
            },
            onSeparator: (sep, offset, length) => {
                if (position <= offset) {
                    throw earlyReturnException;
                }
                if (sep === ':' && previousNode && previousNode.type === 'property') {
                    previousNode.colonOffset = offset;
                    isAtPropertyKey = false;
                    previousNode = undefined;
                }
                else if (sep === ',') {
                    const last = segments[segments.length - 1];
                    if (typeof last === 'number') {
                        segments[segments.length - 1] = last + 1;
                    }
                    else {
                        isAtPropertyKey = true;
                        segments[segments.length - 1] = '';
                    }
                    previousNode = undefined;
                }
            }
        });
    }
    catch (e) {
        if (e !== earlyReturnException) {
            throw e;
        }
    }
    return {
        path: segments,
        previousNode,
        isAtPropertyKey,
        matches: (pattern) => {
            let k = 0;
            for (let i = 0; k < pattern.length && i < segments.length; i++) {
                if (pattern[k] === segments[i] || pattern[k] === '*') {
                    k++;
                }
                else if (pattern[k] !== '**') {
                    return false;
                }
            }
            return k === pattern.length;
        }
    };
}
/**
 * Parses the given text and returns the object the JSON content represents. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
 * Therefore always check the errors list to find out if the input was valid.
 */
function parse(text, errors = [], options = ParseOptions.DEFAULT) {
    let currentProperty = null;
    let currentParent = [];
    const previousParents = [];
    function onValue(value) {
        if (Array.isArray(currentParent)) {
            currentParent.push(value);
        }
        else if (currentProperty !== null) {
            currentParent[currentProperty] = value;
        }
    }
    const visitor = {
        onObjectBegin: () => {
            const object = {};
            onValue(object);
            previousParents.push(currentParent);
            currentParent = object;
            currentProperty = null;
        },
        onObjectProperty: (name) => {
            currentProperty = name;
        },
        onObjectEnd: () => {
            currentParent = previousParents.pop();
        },
        onArrayBegin: () => {
            const array = [];
            onValue(array);
            previousParents.push(currentParent);
            currentParent = array;
            currentProperty = null;
        },
        onArrayEnd: () => {
            currentParent = previousParents.pop();
        },
        onLiteralValue: onValue,
        onError: (error, offset, length) => {
            errors.push({ error, offset, length });
        }
    };
    visit(text, visitor, options);
    return currentParent[0];
}
/**
 * Parses the given text and returns a tree representation the JSON content. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
 */
function parser_parseTree(text, errors = [], options = ParseOptions.DEFAULT) {
    let currentParent = { type: 'array', offset: -1, length: -1, children: [], parent: undefined }; // artificial root
    function ensurePropertyComplete(endOffset) {
        if (currentParent.type === 'property') {
            currentParent.length = endOffset - currentParent.offset;
            currentParent = currentParent.parent;
        }
    }
    function onValue(valueNode) {
        currentParent.children.push(valueNode);
        return valueNode;
    }
    const visitor = {
        onObjectBegin: (offset) => {
            currentParent = onValue({ type: 'object', offset, length: -1, parent: currentParent, children: [] });
        },
        onObjectProperty: (name, offset, length) => {
            currentParent = onValue({ type: 'property', offset, length: -1, parent: currentParent, children: [] });
            currentParent.children.push({ type: 'string', value: name, offset, length, parent: currentParent });
        },
        onObjectEnd: (offset, length) => {
            ensurePropertyComplete(offset + length); // in case of a missing value for a property: make sure property is complete
            currentParent.length = offset + length - currentParent.offset;
            currentParent = currentParent.parent;
            ensurePropertyComplete(offset + length);
        },
        onArrayBegin: (offset, length) => {
            currentParent = onValue({ type: 'array', offset, length: -1, parent: currentParent, children: [] });
        },
        onArrayEnd: (offset, length) => {
            currentParent.length = offset + length - currentParent.offset;
            currentParent = currentParent.parent;
            ensurePropertyComplete(offset + length);
        },
        onLiteralValue: (value, offset, length) => {
            onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
            ensurePropertyComplete(offset + length);
        },
        onSeparator: (sep, offset, length) => {
            if (currentParent.type === 'property') {
                if (sep === ':') {
                    currentParent.colonOffset = offset;
                }
                else if (sep === ',') {
                    ensurePropertyComplete(offset);
                }
            }
        },
        onError: (error, offset, length) => {
            errors.push({ error, offset, length });
        }
    };
    visit(text, visitor, options);
    const result = currentParent.children[0];
    if (result) {
        delete result.parent;
    }
    return result;
}
/**
 * Finds the node at the given path in a JSON DOM.
 */
function parser_findNodeAtLocation(root, path) {
    if (!root) {
        return undefined;
    }
    let node = root;
    for (let segment of path) {
        if (typeof segment === 'string') {
            if (node.type !== 'object' || !Array.isArray(node.children)) {
                return undefined;
            }
            let found = false;
            for (const propertyNode of node.children) {
                if (Array.isArray(propertyNode.children) && propertyNode.children[0].value === segment && propertyNode.children.length === 2) {
                    node = propertyNode.children[1];
                    found = true;
                    break;
                }
            }
            if (!found) {
                return undefined;
            }
        }
        else {
            const index = segment;
            if (node.type !== 'array' || index < 0 || !Array.isArray(node.children) || index >= node.children.length) {
                return undefined;
            }
            node = node.children[index];
        }
    }
    return node;
}
/**
 * Gets the JSON path of the given JSON DOM node
 */
function getNodePath(node) {
    if (!node.parent || !node.parent.children) {
        return [];
    }
    const path = getNodePath(node.parent);
    if (node.parent.type === 'property') {
        const key = node.parent.children[0].value;
        path.push(key);
    }
    else if (node.parent.type === 'array') {
        const index = node.parent.children.indexOf(node);
        if (index !== -1) {
            path.push(index);
        }
    }
    return path;
}
/**
 * Evaluates the JavaScript object of the given JSON DOM node
 */
function getNodeValue(node) {
    switch (node.type) {
        case 'array':
            return node.children.map(getNodeValue);
        case 'object':
            const obj = Object.create(null);
            for (let prop of node.children) {
                const valueNode = prop.children[1];
                if (valueNode) {
                    obj[prop.children[0].value] = getNodeValue(valueNode);
                }
            }
            return obj;
        case 'null':
        case 'string':
        case 'number':
        case 'boolean':
            return node.value;
        default:
            return undefined;
    }
}
function contains(node, offset, includeRightBound = false) {
    return (offset >= node.offset && offset < (node.offset + node.length)) || includeRightBound && (offset === (node.offset + node.length));
}
/**
 * Finds the most inner node at the given offset. If includeRightBound is set, also finds nodes that end at the given offset.
 */
function findNodeAtOffset(node, offset, includeRightBound = false) {
    if (contains(node, offset, includeRightBound)) {
        const children = node.children;
        if (Array.isArray(children)) {
            for (let i = 0; i < children.length && children[i].offset <= offset; i++) {
                const item = findNodeAtOffset(children[i], offset, includeRightBound);
                if (item) {
                    return item;
                }
            }
        }
        return node;
    }
    return undefined;
}
/**
 * Parses the given text and invokes the visitor functions for each object, array and literal reached.
 */
function visit(text, visitor, options = ParseOptions.DEFAULT) {
    const _scanner = scanner_createScanner(text, false);
    // Important: Only pass copies of this to visitor functions to prevent accidental modification, and
    // to not affect visitor functions which stored a reference to a previous JSONPath
    const _jsonPath = [];
    // Depth of onXXXBegin() callbacks suppressed. onXXXEnd() decrements this if it isn't 0 already.
    // Callbacks are only called when this value is 0.
    let suppressedCallbacks = 0;
    function toNoArgVisit(visitFunction) {
        return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
    }
    function toOneArgVisit(visitFunction) {
        return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
    }
    function toOneArgVisitWithPath(visitFunction) {
        return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
    }
    function toBeginVisit(visitFunction) {
        return visitFunction ?
            () => {
                if (suppressedCallbacks > 0) {
                    suppressedCallbacks++;
                }
                else {
                    let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
                    if (cbReturn === false) {
                        suppressedCallbacks = 1;
                    }
                }
            }
            : () => true;
    }
    function toEndVisit(visitFunction) {
        return visitFunction ?
            () => {
                if (suppressedCallbacks > 0) {
                    suppressedCallbacks--;
                }
                if (suppressedCallbacks === 0) {
                    visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
                }
            }
            : () => true;
    }
    const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
    const disallowComments = options && options.disallowComments;
    const allowTrailingComma = options && options.allowTrailingComma;
    function scanNext() {
        while (true) {
            const token = _scanner.scan();
            switch (_scanner.getTokenError()) {
                case 4 /* ScanError.InvalidUnicode */:
                    handleError(14 /* ParseErrorCode.InvalidUnicode */);
                    break;
                case 5 /* ScanError.InvalidEscapeCharacter */:
                    handleError(15 /* ParseErrorCode.InvalidEscapeCharacter */);
                    break;
                case 3 /* ScanError.UnexpectedEndOfNumber */:
                    handleError(13 /* ParseErrorCode.UnexpectedEndOfNumber */);
                    break;
                case 1 /* ScanError.UnexpectedEndOfComment */:
                    if (!disallowComments) {
                        handleError(11 /* ParseErrorCode.UnexpectedEndOfComment */);
                    }
                    break;
                case 2 /* ScanError.UnexpectedEndOfString */:
                    handleError(12 /* ParseErrorCode.UnexpectedEndOfString */);
                    break;
                case 6 /* ScanError.InvalidCharacter */:
                    handleError(16 /* ParseErrorCode.InvalidCharacter */);
                    break;
            }
            switch (token) {
                case 12 /* SyntaxKind.LineCommentTrivia */:
                case 13 /* SyntaxKind.BlockCommentTrivia */:
                    if (disallowComments) {
                        handleError(10 /* ParseErrorCode.InvalidCommentToken */);
                    }
                    else {
                        onComment();
                    }
                    break;
                case 16 /* SyntaxKind.Unknown */:
                    handleError(1 /* ParseErrorCode.InvalidSymbol */);
                    break;
                case 15 /* SyntaxKind.Trivia */:
                case 14 /* SyntaxKind.LineBreakTrivia */:
                    break;
                default:
                    return token;
            }
        }
    }
    function handleError(error, skipUntilAfter = [], skipUntil = []) {
        onError(error);
        if (skipUntilAfter.length + skipUntil.length > 0) {
            let token = _scanner.getToken();
            while (token !== 17 /* SyntaxKind.EOF */) {
                if (skipUntilAfter.indexOf(token) !== -1) {
                    scanNext();
                    break;
                }
                else if (skipUntil.indexOf(token) !== -1) {
                    break;
                }
                token = scanNext();
            }
        }
    }
    function parseString(isValue) {
        const value = _scanner.getTokenValue();
        if (isValue) {
            onLiteralValue(value);
        }
        else {
            onObjectProperty(value);
            // add property name afterwards
            _jsonPath.push(value);
        }
        scanNext();
        return true;
    }
    function parseLiteral() {
        switch (_scanner.getToken()) {
            case 11 /* SyntaxKind.NumericLiteral */:
                const tokenValue = _scanner.getTokenValue();
                let value = Number(tokenValue);
                if (isNaN(value)) {
                    handleError(2 /* ParseErrorCode.InvalidNumberFormat */);
                    value = 0;
                }
                onLiteralValue(value);
                break;
            case 7 /* SyntaxKind.NullKeyword */:
                onLiteralValue(null);
                break;
            case 8 /* SyntaxKind.TrueKeyword */:
                onLiteralValue(true);
                break;
            case 9 /* SyntaxKind.FalseKeyword */:
                onLiteralValue(false);
                break;
            default:
                return false;
        }
        scanNext();
        return true;
    }
    function parseProperty() {
        if (_scanner.getToken() !== 10 /* SyntaxKind.StringLiteral */) {
            handleError(3 /* ParseErrorCode.PropertyNameExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
            return false;
        }
        parseString(false);
        if (_scanner.getToken() === 6 /* SyntaxKind.ColonToken */) {
            onSeparator(':');
            scanNext(); // consume colon
            if (!parseValue()) {
                handleError(4 /* ParseErrorCode.ValueExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
            }
        }
        else {
            handleError(5 /* ParseErrorCode.ColonExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
        }
        _jsonPath.pop(); // remove processed property name
        return true;
    }
    function parseObject() {
        onObjectBegin();
        scanNext(); // consume open brace
        let needsComma = false;
        while (_scanner.getToken() !== 2 /* SyntaxKind.CloseBraceToken */ && _scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
            if (_scanner.getToken() === 5 /* SyntaxKind.CommaToken */) {
                if (!needsComma) {
                    handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
                }
                onSeparator(',');
                scanNext(); // consume comma
                if (_scanner.getToken() === 2 /* SyntaxKind.CloseBraceToken */ && allowTrailingComma) {
                    break;
                }
            }
            else if (needsComma) {
                handleError(6 /* ParseErrorCode.CommaExpected */, [], []);
            }
            if (!parseProperty()) {
                handleError(4 /* ParseErrorCode.ValueExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
            }
            needsComma = true;
        }
        onObjectEnd();
        if (_scanner.getToken() !== 2 /* SyntaxKind.CloseBraceToken */) {
            handleError(7 /* ParseErrorCode.CloseBraceExpected */, [2 /* SyntaxKind.CloseBraceToken */], []);
        }
        else {
            scanNext(); // consume close brace
        }
        return true;
    }
    function parseArray() {
        onArrayBegin();
        scanNext(); // consume open bracket
        let isFirstElement = true;
        let needsComma = false;
        while (_scanner.getToken() !== 4 /* SyntaxKind.CloseBracketToken */ && _scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
            if (_scanner.getToken() === 5 /* SyntaxKind.CommaToken */) {
                if (!needsComma) {
                    handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
                }
                onSeparator(',');
                scanNext(); // consume comma
                if (_scanner.getToken() === 4 /* SyntaxKind.CloseBracketToken */ && allowTrailingComma) {
                    break;
                }
            }
            else if (needsComma) {
                handleError(6 /* ParseErrorCode.CommaExpected */, [], []);
            }
            if (isFirstElement) {
                _jsonPath.push(0);
                isFirstElement = false;
            }
            else {
                _jsonPath[_jsonPath.length - 1]++;
            }
            if (!parseValue()) {
                handleError(4 /* ParseErrorCode.ValueExpected */, [], [4 /* SyntaxKind.CloseBracketToken */, 5 /* SyntaxKind.CommaToken */]);
            }
            needsComma = true;
        }
        onArrayEnd();
        if (!isFirstElement) {
            _jsonPath.pop(); // remove array index
        }
        if (_scanner.getToken() !== 4 /* SyntaxKind.CloseBracketToken */) {
            handleError(8 /* ParseErrorCode.CloseBracketExpected */, [4 /* SyntaxKind.CloseBracketToken */], []);
        }
        else {
            scanNext(); // consume close bracket
        }
        return true;
    }
    function parseValue() {
        switch (_scanner.getToken()) {
            case 3 /* SyntaxKind.OpenBracketToken */:
                return parseArray();
            case 1 /* SyntaxKind.OpenBraceToken */:
                return parseObject();
            case 10 /* SyntaxKind.StringLiteral */:
                return parseString(true);
            default:
                return parseLiteral();
        }
    }
    scanNext();
    if (_scanner.getToken() === 17 /* SyntaxKind.EOF */) {
        if (options.allowEmptyContent) {
            return true;
        }
        handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
        return false;
    }
    if (!parseValue()) {
        handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
        return false;
    }
    if (_scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
        handleError(9 /* ParseErrorCode.EndOfFileExpected */, [], []);
    }
    return true;
}
/**
 * Takes JSON with JavaScript-style comments and remove
 * them. Optionally replaces every none-newline character
 * of comments with a replaceCharacter
 */
function stripComments(text, replaceCh) {
    let _scanner = scanner_createScanner(text), parts = [], kind, offset = 0, pos;
    do {
        pos = _scanner.getPosition();
        kind = _scanner.scan();
        switch (kind) {
            case 12 /* SyntaxKind.LineCommentTrivia */:
            case 13 /* SyntaxKind.BlockCommentTrivia */:
            case 17 /* SyntaxKind.EOF */:
                if (offset !== pos) {
                    parts.push(text.substring(offset, pos));
                }
                if (replaceCh !== undefined) {
                    parts.push(_scanner.getTokenValue().replace(/[^\r\n]/g, replaceCh));
                }
                offset = _scanner.getPosition();
                break;
        }
    } while (kind !== 17 /* SyntaxKind.EOF */);
    return parts.join('');
}
function getNodeType(value) {
    switch (typeof value) {
        case 'boolean': return 'boolean';
        case 'number': return 'number';
        case 'string': return 'string';
        case 'object': {
            if (!value) {
                return 'null';
            }
            else if (Array.isArray(value)) {
                return 'array';
            }
            return 'object';
        }
        default: return 'null';
    }
}

;// CONCATENATED MODULE: ./node_modules/jsonc-parser/lib/esm/impl/edit.js
/*---------------------------------------------------------------------------------------------
 *  Copyright (c) Microsoft Corporation. All rights reserved.
 *  Licensed under the MIT License. See License.txt in the project root for license information.
 *--------------------------------------------------------------------------------------------*/



function removeProperty(text, path, options) {
    return setProperty(text, path, void 0, options);
}
function setProperty(text, originalPath, value, options) {
    const path = originalPath.slice();
    const errors = [];
    const root = parseTree(text, errors);
    let parent = void 0;
    let lastSegment = void 0;
    while (path.length > 0) {
        lastSegment = path.pop();
        parent = findNodeAtLocation(root, path);
        if (parent === void 0 && value !== void 0) {
            if (typeof lastSegment === 'string') {
                value = { [lastSegment]: value };
            }
            else {
                value = [value];
            }
        }
        else {
            break;
        }
    }
    if (!parent) {
        // empty document
        if (value === void 0) { // delete
            throw new Error('Can not delete in empty document');
        }
        return withFormatting(text, { offset: root ? root.offset : 0, length: root ? root.length : 0, content: JSON.stringify(value) }, options);
    }
    else if (parent.type === 'object' && typeof lastSegment === 'string' && Array.isArray(parent.children)) {
        const existing = findNodeAtLocation(parent, [lastSegment]);
        if (existing !== void 0) {
            if (value === void 0) { // delete
                if (!existing.parent) {
                    throw new Error('Malformed AST');
                }
                const propertyIndex = parent.children.indexOf(existing.parent);
                let removeBegin;
                let removeEnd = existing.parent.offset + existing.parent.length;
                if (propertyIndex > 0) {
                    // remove the comma of the previous node
                    let previous = parent.children[propertyIndex - 1];
                    removeBegin = previous.offset + previous.length;
                }
                else {
                    removeBegin = parent.offset + 1;
                    if (parent.children.length > 1) {
                        // remove the comma of the next node
                        let next = parent.children[1];
                        removeEnd = next.offset;
                    }
                }
                return withFormatting(text, { offset: removeBegin, length: removeEnd - removeBegin, content: '' }, options);
            }
            else {
                // set value of existing property
                return withFormatting(text, { offset: existing.offset, length: existing.length, content: JSON.stringify(value) }, options);
            }
        }
        else {
            if (value === void 0) { // delete
                return []; // property does not exist, nothing to do
            }
            const newProperty = `${JSON.stringify(lastSegment)}: ${JSON.stringify(value)}`;
            const index = options.getInsertionIndex ? options.getInsertionIndex(parent.children.map(p => p.children[0].value)) : parent.children.length;
            let edit;
            if (index > 0) {
                let previous = parent.children[index - 1];
                edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
            }
            else if (parent.children.length === 0) {
                edit = { offset: parent.offset + 1, length: 0, content: newProperty };
            }
            else {
                edit = { offset: parent.offset + 1, length: 0, content: newProperty + ',' };
            }
            return withFormatting(text, edit, options);
        }
    }
    else if (parent.type === 'array' && typeof lastSegment === 'number' && Array.isArray(parent.children)) {
        const insertIndex = lastSegment;
        if (insertIndex === -1) {
            // Insert
            const newProperty = `${JSON.stringify(value)}`;
            let edit;
            if (parent.children.length === 0) {
                edit = { offset: parent.offset + 1, length: 0, content: newProperty };
            }
            else {
                const previous = parent.children[parent.children.length - 1];
                edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
            }
            return withFormatting(text, edit, options);
        }
        else if (value === void 0 && parent.children.length >= 0) {
            // Removal
            const removalIndex = lastSegment;
            const toRemove = parent.children[removalIndex];
            let edit;
            if (parent.children.length === 1) {
                // only item
                edit = { offset: parent.offset + 1, length: parent.length - 2, content: '' };
            }
            else if (parent.children.length - 1 === removalIndex) {
                // last item
                let previous = parent.children[removalIndex - 1];
                let offset = previous.offset + previous.length;
                let parentEndOffset = parent.offset + parent.length;
                edit = { offset, length: parentEndOffset - 2 - offset, content: '' };
            }
            else {
                edit = { offset: toRemove.offset, length: parent.children[removalIndex + 1].offset - toRemove.offset, content: '' };
            }
            return withFormatting(text, edit, options);
        }
        else if (value !== void 0) {
            let edit;
            const newProperty = `${JSON.stringify(value)}`;
            if (!options.isArrayInsertion && parent.children.length > lastSegment) {
                const toModify = parent.children[lastSegment];
                edit = { offset: toModify.offset, length: toModify.length, content: newProperty };
            }
            else if (parent.children.length === 0 || lastSegment === 0) {
                edit = { offset: parent.offset + 1, length: 0, content: parent.children.length === 0 ? newProperty : newProperty + ',' };
            }
            else {
                const index = lastSegment > parent.children.length ? parent.children.length : lastSegment;
                const previous = parent.children[index - 1];
                edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
            }
            return withFormatting(text, edit, options);
        }
        else {
            throw new Error(`Can not ${value === void 0 ? 'remove' : (options.isArrayInsertion ? 'insert' : 'modify')} Array index ${insertIndex} as length is not sufficient`);
        }
    }
    else {
        throw new Error(`Can not add ${typeof lastSegment !== 'number' ? 'index' : 'property'} to parent of type ${parent.type}`);
    }
}
function withFormatting(text, edit, options) {
    if (!options.formattingOptions) {
        return [edit];
    }
    // apply the edit
    let newText = applyEdit(text, edit);
    // format the new text
    let begin = edit.offset;
    let end = edit.offset + edit.content.length;
    if (edit.length === 0 || edit.content.length === 0) { // insert or remove
        while (begin > 0 && !isEOL(newText, begin - 1)) {
            begin--;
        }
        while (end < newText.length && !isEOL(newText, end)) {
            end++;
        }
    }
    const edits = format(newText, { offset: begin, length: end - begin }, { ...options.formattingOptions, keepLines: false });
    // apply the formatting edits and track the begin and end offsets of the changes
    for (let i = edits.length - 1; i >= 0; i--) {
        const edit = edits[i];
        newText = applyEdit(newText, edit);
        begin = Math.min(begin, edit.offset);
        end = Math.max(end, edit.offset + edit.length);
        end += edit.content.length - edit.length;
    }
    // create a single edit with all changes
    const editLength = text.length - (newText.length - end) - begin;
    return [{ offset: begin, length: editLength, content: newText.substring(begin, end) }];
}
function applyEdit(text, edit) {
    return text.substring(0, edit.offset) + edit.content + text.substring(edit.offset + edit.length);
}
function isWS(text, offset) {
    return '\r\n \t'.indexOf(text.charAt(offset)) !== -1;
}

;// CONCATENATED MODULE: ./node_modules/jsonc-parser/lib/esm/main.js
/*---------------------------------------------------------------------------------------------
 *  Copyright (c) Microsoft Corporation. All rights reserved.
 *  Licensed under the MIT License. See License.txt in the project root for license information.
 *--------------------------------------------------------------------------------------------*/





/**
 * Creates a JSON scanner on the given text.
 * If ignoreTrivia is set, whitespaces or comments are ignored.
 */
const main_createScanner = scanner_createScanner;
var ScanError;
(function (ScanError) {
    ScanError[ScanError["None"] = 0] = "None";
    ScanError[ScanError["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
    ScanError[ScanError["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
    ScanError[ScanError["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
    ScanError[ScanError["InvalidUnicode"] = 4] = "InvalidUnicode";
    ScanError[ScanError["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
    ScanError[ScanError["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function (SyntaxKind) {
    SyntaxKind[SyntaxKind["OpenBraceToken"] = 1] = "OpenBraceToken";
    SyntaxKind[SyntaxKind["CloseBraceToken"] = 2] = "CloseBraceToken";
    SyntaxKind[SyntaxKind["OpenBracketToken"] = 3] = "OpenBracketToken";
    SyntaxKind[SyntaxKind["CloseBracketToken"] = 4] = "CloseBracketToken";
    SyntaxKind[SyntaxKind["CommaToken"] = 5] = "CommaToken";
    SyntaxKind[SyntaxKind["ColonToken"] = 6] = "ColonToken";
    SyntaxKind[SyntaxKind["NullKeyword"] = 7] = "NullKeyword";
    SyntaxKind[SyntaxKind["TrueKeyword"] = 8] = "TrueKeyword";
    SyntaxKind[SyntaxKind["FalseKeyword"] = 9] = "FalseKeyword";
    SyntaxKind[SyntaxKind["StringLiteral"] = 10] = "StringLiteral";
    SyntaxKind[SyntaxKind["NumericLiteral"] = 11] = "NumericLiteral";
    SyntaxKind[SyntaxKind["LineCommentTrivia"] = 12] = "LineCommentTrivia";
    SyntaxKind[SyntaxKind["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
    SyntaxKind[SyntaxKind["LineBreakTrivia"] = 14] = "LineBreakTrivia";
    SyntaxKind[SyntaxKind["Trivia"] = 15] = "Trivia";
    SyntaxKind[SyntaxKind["Unknown"] = 16] = "Unknown";
    SyntaxKind[SyntaxKind["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
/**
 * For a given offset, evaluate the location in the JSON document. Each segment in the location path is either a property name or an array index.
 */
const main_getLocation = getLocation;
/**
 * Parses the given text and returns the object the JSON content represents. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
 * Therefore, always check the errors list to find out if the input was valid.
 */
const main_parse = parse;
/**
 * Parses the given text and returns a tree representation the JSON content. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
 */
const main_parseTree = parser_parseTree;
/**
 * Finds the node at the given path in a JSON DOM.
 */
const main_findNodeAtLocation = parser_findNodeAtLocation;
/**
 * Finds the innermost node at the given offset. If includeRightBound is set, also finds nodes that end at the given offset.
 */
const main_findNodeAtOffset = findNodeAtOffset;
/**
 * Gets the JSON path of the given JSON DOM node
 */
const main_getNodePath = getNodePath;
/**
 * Evaluates the JavaScript object of the given JSON DOM node
 */
const main_getNodeValue = getNodeValue;
/**
 * Parses the given text and invokes the visitor functions for each object, array and literal reached.
 */
const main_visit = visit;
/**
 * Takes JSON with JavaScript-style comments and remove
 * them. Optionally replaces every none-newline character
 * of comments with a replaceCharacter
 */
const main_stripComments = stripComments;
var ParseErrorCode;
(function (ParseErrorCode) {
    ParseErrorCode[ParseErrorCode["InvalidSymbol"] = 1] = "InvalidSymbol";
    ParseErrorCode[ParseErrorCode["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
    ParseErrorCode[ParseErrorCode["PropertyNameExpected"] = 3] = "PropertyNameExpected";
    ParseErrorCode[ParseErrorCode["ValueExpected"] = 4] = "ValueExpected";
    ParseErrorCode[ParseErrorCode["ColonExpected"] = 5] = "ColonExpected";
    ParseErrorCode[ParseErrorCode["CommaExpected"] = 6] = "CommaExpected";
    ParseErrorCode[ParseErrorCode["CloseBraceExpected"] = 7] = "CloseBraceExpected";
    ParseErrorCode[ParseErrorCode["CloseBracketExpected"] = 8] = "CloseBracketExpected";
    ParseErrorCode[ParseErrorCode["EndOfFileExpected"] = 9] = "EndOfFileExpected";
    ParseErrorCode[ParseErrorCode["InvalidCommentToken"] = 10] = "InvalidCommentToken";
    ParseErrorCode[ParseErrorCode["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
    ParseErrorCode[ParseErrorCode["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
    ParseErrorCode[ParseErrorCode["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
    ParseErrorCode[ParseErrorCode["InvalidUnicode"] = 14] = "InvalidUnicode";
    ParseErrorCode[ParseErrorCode["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
    ParseErrorCode[ParseErrorCode["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function printParseErrorCode(code) {
    switch (code) {
        case 1 /* ParseErrorCode.InvalidSymbol */: return 'InvalidSymbol';
        case 2 /* ParseErrorCode.InvalidNumberFormat */: return 'InvalidNumberFormat';
        case 3 /* ParseErrorCode.PropertyNameExpected */: return 'PropertyNameExpected';
        case 4 /* ParseErrorCode.ValueExpected */: return 'ValueExpected';
        case 5 /* ParseErrorCode.ColonExpected */: return 'ColonExpected';
        case 6 /* ParseErrorCode.CommaExpected */: return 'CommaExpected';
        case 7 /* ParseErrorCode.CloseBraceExpected */: return 'CloseBraceExpected';
        case 8 /* ParseErrorCode.CloseBracketExpected */: return 'CloseBracketExpected';
        case 9 /* ParseErrorCode.EndOfFileExpected */: return 'EndOfFileExpected';
        case 10 /* ParseErrorCode.InvalidCommentToken */: return 'InvalidCommentToken';
        case 11 /* ParseErrorCode.UnexpectedEndOfComment */: return 'UnexpectedEndOfComment';
        case 12 /* ParseErrorCode.UnexpectedEndOfString */: return 'UnexpectedEndOfString';
        case 13 /* ParseErrorCode.UnexpectedEndOfNumber */: return 'UnexpectedEndOfNumber';
        case 14 /* ParseErrorCode.InvalidUnicode */: return 'InvalidUnicode';
        case 15 /* ParseErrorCode.InvalidEscapeCharacter */: return 'InvalidEscapeCharacter';
        case 16 /* ParseErrorCode.InvalidCharacter */: return 'InvalidCharacter';
    }
    return '<unknown ParseErrorCode>';
}
/**
 * Computes the edit operations needed to format a JSON document.
 *
 * @param documentText The input text
 * @param range The range to format or `undefined` to format the full content
 * @param options The formatting options
 * @returns The edit operations describing the formatting changes to the original document following the format described in {@linkcode EditResult}.
 * To apply the edit operations to the input, use {@linkcode applyEdits}.
 */
function main_format(documentText, range, options) {
    return formatter.format(documentText, range, options);
}
/**
 * Computes the edit operations needed to modify a value in the JSON document.
 *
 * @param documentText The input text
 * @param path The path of the value to change. The path represents either to the document root, a property or an array item.
 * If the path points to an non-existing property or item, it will be created.
 * @param value The new value for the specified property or item. If the value is undefined,
 * the property or item will be removed.
 * @param options Options
 * @returns The edit operations describing the changes to the original document, following the format described in {@linkcode EditResult}.
 * To apply the edit operations to the input, use {@linkcode applyEdits}.
 */
function modify(text, path, value, options) {
    return edit.setProperty(text, path, value, options);
}
/**
 * Applies edits to an input string.
 * @param text The input text
 * @param edits Edit operations following the format described in {@linkcode EditResult}.
 * @returns The text with the applied edits.
 * @throws An error if the edit operations are not well-formed as described in {@linkcode EditResult}.
 */
function applyEdits(text, edits) {
    let sortedEdits = edits.slice(0).sort((a, b) => {
        const diff = a.offset - b.offset;
        if (diff === 0) {
            return a.length - b.length;
        }
        return diff;
    });
    let lastModifiedOffset = text.length;
    for (let i = sortedEdits.length - 1; i >= 0; i--) {
        let e = sortedEdits[i];
        if (e.offset + e.length <= lastModifiedOffset) {
            text = edit.applyEdit(text, e);
        }
        else {
            throw new Error('Overlapping edit');
        }
        lastModifiedOffset = e.offset;
    }
    return text;
}

;// CONCATENATED MODULE: ./src/files/json.ts
// The package's main entry is UMD, which the bundler cannot follow.



const json_CAUSES = {
    PropertyNameExpected: 'a name in double quotes is expected here, and no comma after the last entry',
    ValueExpected: 'a value is expected here, and no comma after the last entry',
    ColonExpected: 'a colon is missing',
    CommaExpected: 'a comma is missing',
    CloseBraceExpected: 'a closing brace is missing',
    CloseBracketExpected: 'a closing bracket is missing',
    EndOfFileExpected: 'more text follows the end',
    InvalidCommentToken: 'JSON has no comments',
    UnexpectedEndOfString: 'a string is not closed',
    InvalidCharacter: 'a string holds a control character',
    InvalidEscapeCharacter: 'a string holds an unknown escape',
};
/** JSON.parse, with an error that has a place and quotes nothing: the engine's own can quote a secret. */
function parseJson(source) {
    try {
        return JSON.parse(source.text);
    }
    catch {
        throw syntaxError(source);
    }
}
/** The place of a value, or of the nearest one around it. Slow, so only for errors. */
function placeOf(source, path) {
    const tree = tooDeepAt(source.text) === undefined ? main_parseTree(source.text) : undefined;
    for (let length = path.length; tree && length >= 0; length--) {
        const node = main_findNodeAtLocation(tree, path.slice(0, length));
        if (node)
            return { source, span: { start: node.offset, end: node.offset + node.length } };
    }
    return at(source, tooDeepAt(source.text) ?? 0);
}
function syntaxError(source) {
    const { text } = source;
    const invalid = (cause, offset) => new input_error_InputError(`not valid JSON: ${cause}`, at(source, offset));
    if (text.trim() === '')
        return invalid('the file is empty', 0);
    if (text.trimStart().startsWith('<!') || /^\s{0,99}<html/i.test(text))
        return invalid('this is a web page', 0);
    if (text.startsWith('version https://git-lfs'))
        return invalid('this is a Git LFS pointer; run `git lfs pull`', 0);
    if (text.startsWith('```'))
        return invalid('remove the Markdown fence around it', 0);
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0)
        return invalid('a merge conflict is left in it', conflict);
    const deep = tooDeepAt(text);
    if (deep !== undefined)
        return invalid(`it is nested more than ${LIMITS.jsonDepth} levels deep`, deep);
    try {
        const onError = (code, offset, length) => {
            const name = printParseErrorCode(code);
            const cutShort = offset + length >= text.trimEnd().length && !/[\]}]$/.test(text.trimEnd());
            if (cutShort && offset > 0 && name !== 'EndOfFileExpected')
                throw invalid('the file is cut short', offset);
            throw invalid(json_CAUSES[name] ?? 'unexpected text', offset);
        };
        main_visit(text, { onError }, { disallowComments: true });
    }
    catch (error) {
        if (error instanceof input_error_InputError)
            return error;
    }
    return invalid('unexpected text', 0);
}
// The library's parser recurses, so depth is measured with its scanner first.
function tooDeepAt(text) {
    const scanner = main_createScanner(text, true);
    let depth = 0;
    while (scanner.getPosition() < text.length) {
        scanner.scan();
        const first = text[scanner.getTokenOffset()];
        if (first === '[' || first === '{')
            depth++;
        if (first === ']' || first === '}')
            depth--;
        if (depth > LIMITS.jsonDepth)
            return scanner.getTokenOffset();
    }
    return undefined;
}
function at(source, offset) {
    return { source, span: { start: offset, end: offset } };
}

;// CONCATENATED MODULE: ./src/snapshot/read-snapshot.ts






const STORED_FORMAT = 'stellar-quorum-lint-snapshot';
const STORED_VERSION = 1;
/** Reads a crawler's node list, stellar-core's transitive quorum, or the file that `snapshot` writes. */
function readSnapshot(source) {
    return new SnapshotReader(restoreUtf8(source)).read();
}
/** A cheap guess that also holds for a broken snapshot, so that its error is shown. */
function looksLikeSnapshot(text) {
    const start = text.trimStart();
    if (!/^(\{\s*"|\[\s*\{)/.test(start.slice(0, 1000)))
        return false;
    const isCompactDump = /"node"\s{0,9}:/.test(text) && /"distance"\s{0,9}:/.test(text);
    return /"(publicKey|qset)"\s{0,9}:/.test(text) || isCompactDump || text.includes(`"${STORED_FORMAT}"`);
}
class SnapshotReader {
    source;
    shared = {};
    definitions = new Map();
    entries = 0;
    constructor(source) {
        this.source = source;
    }
    read() {
        const json = parseJson(this.source);
        const top = isObject(json) ? json : {};
        const stored = top.format === STORED_FORMAT;
        if (stored)
            this.readStoredHeader(top);
        const [list, path] = Array.isArray(json) ? [json, []] : [top.nodes, ['nodes']];
        if (!Array.isArray(list))
            this.fail('not a snapshot: expected a list of nodes, or an object with `nodes`', path);
        if (list.length === 0)
            this.fail('the snapshot lists no nodes; download it again', path);
        if (list.length > LIMITS.snapshotNodes)
            this.fail(`the snapshot has more than ${LIMITS.snapshotNodes} nodes`, path);
        this.checkDump(list, path);
        const dead = new Set(Array.isArray(top.maybe_dead_nodes) ? top.maybe_dead_nodes : []);
        const nodes = new Map();
        let newest;
        for (const [index, entry] of list.entries()) {
            const nodePath = [...path, index];
            if (!isObject(entry))
                this.fail('a node must be an object with `publicKey` and `quorumSet`', nodePath);
            const node = this.readNode(entry, nodePath);
            if (dead.has(node.id) || (isDumped(entry) && entry.status === 'missing'))
                node.validating = false;
            const earlier = nodes.get(node.id);
            nodes.set(node.id, earlier ? this.merge(earlier, node, nodePath) : node);
            const updated = isoDate(entry.dateUpdated);
            if (updated && (!newest || updated > newest))
                newest = updated;
        }
        return withoutUndefined({ source: this.source, date: isoDate(stored ? top.date : top.time) ?? newest, nodes });
    }
    /** stellar-core's dump is of use only with whole keys and with the quorum sets. */
    checkDump(list, path) {
        if (!list.every((entry) => isDumped(entry)))
            return;
        const again = 'take it again with `quorum?transitive=true&fullkeys=true`';
        if (!list.some((entry) => 'qset' in entry || 'quorumSet' in entry)) {
            this.fail(`this dump has no quorum sets, as with \`compact=true\`; ${again}`, [...path, 0]);
        }
        // A network that was written by hand in this shape may call its nodes what it likes.
        const short = list.findIndex(({ node, status, distance }) => isId(node) &&
            !isPublicKey(node) &&
            (status !== undefined || distance !== undefined || /^G[A-Z2-7]{4}$/.test(node)));
        if (short >= 0) {
            this.fail(`this dump has names or shortened keys, as without \`fullkeys=true\`; ${again}`, [
                ...path,
                short,
                'node',
            ]);
        }
    }
    readStoredHeader(top) {
        if (typeof top.version === 'number' && top.version > STORED_VERSION) {
            const cause = `the snapshot has format ${top.version}, and this release reads format ${STORED_VERSION}`;
            this.fail(`${cause}; upgrade stellar-quorum-lint`, ['version']);
        }
        if (top.version !== STORED_VERSION)
            this.fail(`\`version\` must be ${STORED_VERSION}`, ['version']);
        if (top.date !== undefined && !isoDate(top.date))
            this.fail('`date` must be written as 2025-07-31', ['date']);
        if (isObject(top.quorumSets))
            this.shared = top.quorumSets;
    }
    readNode(entry, path) {
        const idKey = isDumped(entry) ? 'node' : 'publicKey';
        const id = entry[idKey];
        if (!isId(id))
            this.fail(`a node needs \`${idKey}\`, a string that is not empty`, [...path, idKey]);
        const setKey = 'qset' in entry && !('quorumSet' in entry) ? 'qset' : 'quorumSet';
        if (!(setKey in entry) && Object.keys(entry).some((key) => /^quorum[-_ ]?set$/i.test(key))) {
            this.fail("a node's quorum set must be spelt `quorumSet`", path);
        }
        const validating = entry.isValidating ?? undefined;
        if (validating !== undefined && typeof validating !== 'boolean') {
            this.fail('`isValidating` must be true or false', [...path, 'isValidating']);
        }
        const place = isObject(entry.geoData) ? entry.geoData : {};
        return withoutUndefined({
            id,
            name: label(entry.name),
            homeDomain: label(entry.homeDomain),
            organizationId: label(entry.organizationId),
            country: label(place.countryName) ?? label(entry.country) ?? label(place.countryCode),
            provider: label(entry.isp),
            validating,
            quorumSet: this.readDefinition(entry[setKey], [...path, setKey]),
        });
    }
    /** Crawlers can list a node twice. To choose between two definitions would drop trust, so that is refused. */
    merge(earlier, later, path) {
        if (earlier.quorumSet && later.quorumSet && canonicalForm(earlier.quorumSet) !== canonicalForm(later.quorumSet)) {
            this.fail('this node is listed earlier with another quorum set; remove one of the two', path);
        }
        const merged = { ...later, ...earlier, quorumSet: earlier.quorumSet ?? later.quorumSet };
        return later.validating === false ? { ...merged, validating: false } : merged;
    }
    readDefinition(value, path) {
        if (typeof value === 'string') {
            if (!Object.hasOwn(this.shared, value)) {
                this.fail('a quorum set must be an object, or the name of an entry in `quorumSets`', path);
            }
            [value, path] = [this.shared[value], ['quorumSets', value]];
        }
        if (value === undefined || value === null)
            return null;
        if (isObject(value)) {
            const threshold = value.threshold ?? value.t;
            if (Object.keys(value).length === 0 || threshold === 0 || threshold === Number.MAX_SAFE_INTEGER)
                return null;
        }
        // Most nodes share their definition with others. It is read once, but counts towards the limit each time.
        const text = textOf(value);
        const known = text === undefined ? undefined : this.definitions.get(text);
        if (known) {
            this.countEntries(known.entries, path);
            return known.set;
        }
        const before = this.entries;
        const set = this.readSet(value, path, 0);
        if (text !== undefined)
            this.definitions.set(text, { set, entries: this.entries - before });
        return set;
    }
    countEntries(more, path) {
        this.entries += more;
        if (this.entries > LIMITS.snapshotEntries) {
            this.fail(`the snapshot's quorum sets have more than ${LIMITS.snapshotEntries} entries`, path);
        }
    }
    readSet(value, path, depth) {
        if (!isObject(value))
            this.fail('a quorum set must be an object with a threshold and validators', path);
        if (depth > LIMITS.quorumSetDepth) {
            this.fail(`a quorum set is nested more than ${LIMITS.quorumSetDepth} levels deep`, path);
        }
        const compact = 't' in value && !('threshold' in value);
        const [thresholdKey, ...listKeys] = compact ? ['t', 'v'] : ['threshold', 'validators', 'innerQuorumSets'];
        const threshold = value[thresholdKey];
        if (typeof threshold !== 'number' || !Number.isSafeInteger(threshold) || threshold < 0) {
            this.fail(`a quorum set needs \`${thresholdKey}\`, a whole number that is not negative`, [...path, thresholdKey]);
        }
        const set = { threshold, validators: [], innerQuorumSets: [] };
        for (const [key, list] of Object.entries(value)) {
            if (listKeys.includes(key))
                this.readEntries(set, list ?? [], [...path, key], depth);
            else if (Array.isArray(list) && list.length > 0) {
                // Under another name, its entries would be left out of the analysis.
                this.fail(`a quorum set can list its entries only in \`${listKeys.join('` and `')}\``, [...path, key]);
            }
        }
        return set;
    }
    readEntries(set, list, path, depth) {
        const key = path.at(-1);
        if (!Array.isArray(list))
            this.fail(`\`${key}\` must be a list`, path);
        this.countEntries(list.length, path);
        const seen = new Set();
        for (const [index, entry] of list.entries()) {
            if (key === 'innerQuorumSets' || (key === 'v' && isObject(entry))) {
                set.innerQuorumSets.push(this.readSet(entry, [...path, index], depth + 1));
                continue;
            }
            if (!isId(entry))
                this.fail('a validator must be a string that is not empty', [...path, index]);
            if (seen.has(entry))
                this.fail('this validator is in the list twice; remove one', [...path, index]);
            seen.add(entry);
            set.validators.push(entry);
        }
    }
    fail(cause, path) {
        throw new input_error_InputError(cause, placeOf(this.source, path));
    }
}
/** Undefined for a value that is nested too deeply, which is then refused with its place. */
function textOf(value) {
    try {
        return JSON.stringify(value);
    }
    catch {
        return undefined;
    }
}
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** A node as stellar-core writes it. */
function isDumped(entry) {
    return isObject(entry) && 'node' in entry && !('publicKey' in entry);
}
function isId(value) {
    return typeof value === 'string' && value !== '';
}
function label(value) {
    if (typeof value === 'number')
        return String(value);
    return typeof value === 'string' ? value.trim() || undefined : undefined;
}
/** The day in UTC. A time without a zone is left out, since Date.parse would read it in this machine's. */
function isoDate(value) {
    if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d($|[T ])/.test(value))
        return undefined;
    const time = Date.parse(/(Z|[+-]\d\d:?\d\d)$/.test(value) ? value : value.slice(0, 10));
    return Number.isNaN(time) ? undefined : new Date(time).toISOString().slice(0, 10);
}
function withoutUndefined(object) {
    return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
}

;// CONCATENATED MODULE: ./src/project/candidates.ts









/** Likely a config by its name alone, for when its content cannot tell. */
function isCfgFile(path) {
    return /\.cfg(\.(j2|jinja2?|tm?pl|template))?$/i.test(path) && (0,external_node_path_namespaceObject.basename)(path) !== 'setup.cfg';
}
/** Decides from paths alone which files to look into. `strict` makes a glob that matches nothing an error. */
function selectCandidates(site, settings, paths, strict) {
    const named = paths.flatMap((path) => {
        const found = site.typed(path);
        if (found || site.tree.isCommit)
            return found ?? [];
        throw new input_error_InputError(`no such file or folder; ${site.nearPath(path) ?? 'check the path'}`, path);
    });
    const selector = new Selector(site, settings);
    const matches = paths.length > 0 ? selector.expandGlobs(strict) : [];
    for (const found of named) {
        if (found.kind === 'folder')
            selector.addFolder(found, matches);
        else
            selector.add(found, { typed: true });
    }
    selector.noteSettingsAbove();
    return selector.finish();
}
class Selector {
    site;
    settings;
    byRealPath = new Map();
    skipped = [];
    ignoredFolders = [];
    globs;
    constructor(site, settings) {
        this.site = site;
        this.settings = settings;
        this.globs = [...(settings.policy.files ?? []), ...settings.networks.flatMap(({ files }) => files)];
    }
    /** Over the whole tree, so that PATH arguments neither hide a typo nor make a good glob look like one. */
    expandGlobs(strict) {
        return this.globs.flatMap(({ value, at }) => {
            const matches = this.site.expand(value, at);
            if (matches.length > 0 || !strict)
                return matches;
            throw new input_error_InputError(`${quoted(value)} matches no file; ${this.nearGlob(value) ?? 'correct or remove it'}`, at);
        });
    }
    addFolder(folder, allMatches) {
        const whole = isWithin(folder.path, this.site.cwd);
        const matches = allMatches.filter(({ path }) => whole || isWithin(folder.path, path));
        for (const match of matches)
            this.add(match);
        // A folder that `files` does not reach at all was named to be searched.
        const restricted = this.settings.policy.files !== undefined && (whole || matches.length > 0);
        const leftOut = restricted ? { reason: 'not matched by `files` in the settings', excluded: true } : undefined;
        const { files, ignored, barred, tooDeep } = this.site.listing(folder);
        for (const file of files)
            this.add(file, { leftOut });
        for (const { isFolder, ...file } of ignored) {
            if (isFolder)
                this.ignoredFolders.push(this.site.local(file.path));
            else if (isCfgFile(file.path))
                this.add(file, { leftOut: { reason: 'ignored by .gitignore' } });
        }
        for (const { path, cause } of barred)
            this.skip(path, `not read: ${cause}`);
        for (const path of tooDeep)
            this.skip(path, `not read: it is more than ${LIMITS.folderDepth} folders deep`);
        const deep = tooDeep.find((path) => !this.exclusion(path, undefined));
        if (deep && !restricted) {
            const top = this.site.local(deep).split('/').slice(0, 3).join('/');
            throw new input_error_InputError(`folders are nested more than ${LIMITS.folderDepth} deep; add it to \`exclude\``, top);
        }
    }
    add(match, { typed = false, leftOut } = {}) {
        const { path, real, barred } = match;
        const file = this.site.local(path);
        if (file === this.settings.path)
            return;
        if ((0,external_node_path_namespaceObject.basename)(path) === SETTINGS_FILE && !typed)
            return this.noteOtherSettings(path);
        const network = this.networkOf(path);
        const named = typed || this.globs.some(({ value }) => namesFile(value, this.site.asSeenBy(value, path) ?? ''));
        const candidate = { path, real, barred, file, typed, named, network };
        const next = { ...candidate, leftOut: typed ? undefined : (this.exclusion(path, network) ?? leftOut) };
        const earlier = this.byRealPath.get(real);
        this.byRealPath.set(real, earlier ? merge(earlier, next) : next);
    }
    noteSettingsAbove() {
        if (this.settings.path !== undefined)
            return;
        for (const folder of foldersAbove(this.site.cwd).slice(1)) {
            const path = (0,external_node_path_namespaceObject.join)(folder, SETTINGS_FILE);
            if (isWithin(this.site.root, folder) && this.site.tree.resolve(path))
                this.noteOtherSettings(path);
        }
    }
    finish() {
        const candidates = [...this.byRealPath.values()].sort((a, b) => compareText(a.file, b.file));
        return { candidates, skipped: this.skipped, ignoredFolders: this.ignoredFolders };
    }
    noteOtherSettings(path) {
        const reason = 'these settings were not applied; run from their folder, or pass them with --config';
        this.skipped.push({ file: this.site.local(path), reason, isSettings: true });
    }
    skip(path, reason) {
        this.skipped.push({ file: this.site.local(path), reason });
    }
    exclusion(path, network) {
        const glob = (network ?? this.settings).policy.exclude.find(({ value }) => this.site.matches(value, path));
        return glob && { reason: `excluded by ${quoted(glob.value)} in the settings`, excluded: true };
    }
    /** A network's own `exclude` gives the file up, so that another may claim it. */
    networkOf(path) {
        const claims = this.settings.networks.filter(({ files }) => files.some(({ value }) => this.site.matches(value, path)));
        const [first, second] = claims.filter((network) => !this.exclusion(path, network));
        if (!second)
            return first ?? claims[0];
        const both = `${quoted(this.site.local(path))} is in the networks ${quoted(first.name)} and ${quoted(second.name)}`;
        throw new input_error_InputError(`${both}; narrow \`files\` or add \`exclude\` in one of them`, second.at);
    }
    nearGlob(glob) {
        const { cwd } = this.site;
        const near = new Set();
        for (const { path } of this.site.listing({ path: cwd, real: cwd }).files) {
            const file = this.site.local(path);
            const [folder, ending] = [external_node_path_namespaceObject.posix.dirname(file), `*${external_node_path_namespaceObject.posix.extname(file)}`];
            const forms = [ending, `**/${ending}`, '**'].map((form) => external_node_path_namespaceObject.posix.join(folder, form));
            for (const form of glob.includes('*') ? [...forms, `**/${ending}`] : [file, folder])
                near.add(form);
        }
        return didYouMean(glob, near);
    }
}
/** Two paths to one file. It is checked if either is, and under its direct path if all else is equal. */
function merge(a, b) {
    const rank = ({ leftOut, network, path, real }) => (leftOut ? 0 : 4) + (network ? 2 : 0) + (path === real ? 1 : 0);
    return { ...(rank(b) > rank(a) ? b : a), typed: a.typed || b.typed, named: a.named || b.named };
}

;// CONCATENATED MODULE: ./src/project/node-paths.ts





/** Refuses a `nodes` entry that would give its key to no config. `passedOver` has the files read and found empty. */
function checkNodePaths(site, project, passedOver) {
    const { policy, networks } = project.settings;
    const files = new Map(project.files.map((file) => [file.source.path, file]));
    const labels = project.files.flatMap(({ configs }) => configs.map(({ label }) => label));
    const check = ({ file: written, at }, network) => {
        if (written === STDIN_PATH)
            return;
        const path = files.has(written) || !written.includes('#') ? written : written.slice(0, written.indexOf('#'));
        const file = files.get(path);
        let problem;
        if (file)
            problem = problemWith(file, written, network);
        else if (passedOver.has(path) || site.bounded(path, at)?.kind !== 'file') {
            problem = `matches no config; ${didYouMean(written, labels) ?? site.nearPath(path) ?? 'correct or remove it'}`;
        }
        if (problem)
            throw new input_error_InputError(`${quoted(written)} ${problem}`, at);
    };
    for (const entry of policy.nodes)
        check(entry);
    const shared = new Set(policy.nodes.map(({ at }) => at));
    for (const network of networks) {
        for (const entry of network.policy.nodes)
            if (!shared.has(entry.at))
                check(entry, network);
    }
}
function problemWith(file, written, network) {
    if (network && file.network !== network.name)
        return "is not among this network's files; move the entry";
    const labels = file.configs.map(({ label }) => label);
    // A broken file has lost its labels, and is a finding already.
    if (labels.includes(written) || (labels.length === 1 && file.configs[0].config.quorumSet === null))
        return undefined;
    return `does not name one config; write ${oneOf(labels.slice(0, 5))}`;
}

;// CONCATENATED MODULE: ./src/support/span.ts
/** Those of the ordered, disjoint spans that share a character with the given one. */
function overlapping(spans, { start, end }) {
    let [low, high] = [0, spans.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (spans[middle].end <= start)
            low = middle + 1;
        else
            high = middle;
    }
    while (high < spans.length && spans[high].start < end)
        high++;
    return spans.slice(low, high);
}

;// CONCATENATED MODULE: ./src/config/template.ts

/** Stands in the text for a placeholder without a value. It is a Unicode noncharacter. */
const HOLE = '\uffff';
const NO_TEMPLATE = { holes: [], blocks: [] };
function isConditional(template, span) {
    return template.blocks.length > 0 && overlapping(template.blocks, span).length > 0;
}
function isTemplated(template, span) {
    return isConditional(template, span) || (template.holes.length > 0 && overlapping(template.holes, span).length > 0);
}

;// CONCATENATED MODULE: ./src/config/gaps.ts




const QUORUM_SECTIONS = ['QUORUM_SET', 'VALIDATORS', 'HOME_DOMAINS'];
const QUORUM_WORDS = /quorum|qset|validator|domain|threshold|quality|public_key|node_seed|node_names/i;
function variablesIn(template, { start, end }) {
    const parts = [...overlapping(template.blocks, { start, end }), ...overlapping(template.holes, { start, end })];
    return parts.map(({ variable }) => variable);
}
/** Decides what the text lost to mistakes and templates means for the quorum set. */
function weighGaps(reading, names, text, document, template) {
    const hasQuorum = QUORUM_SECTIONS.some((name) => document.root.entries.has(name));
    for (const { span, cause, section, isHeader } of document.gaps) {
        const lost = text.slice(span.start, span.end);
        const isWholeLine = cause === 'template' && !isHeader && lost.startsWith(HOLE);
        const written = [lost, ...overlapping(template.holes, span).map(({ source }) => source)].join();
        const mayAddToQuorum = QUORUM_SECTIONS.includes(section ?? '') || (isWholeLine && !hasQuorum) || QUORUM_WORDS.test(written);
        const isQuorumPart = isHeader ? section !== 'HISTORY' : mayAddToQuorum;
        reading.mayHideOptions ||= section === undefined && (cause === 'template' || lost.includes('FAILURE_SAFETY'));
        if (isQuorumPart) {
            reading.incomplete = true;
            if (cause === 'template')
                reading.hidden.push(span);
        }
        else if (isWholeLine) {
            if (section === undefined)
                names.mayDefineMore({ kind: 'open', span });
            const message = 'a template adds lines here, which are assumed to leave the quorum set alone';
            reading.doubt('config-fragment', span, message, howToRender(variablesIn(template, span)));
        }
    }
}
/** One problem for all that a template hides. */
function reportHidden(reading, template) {
    const hidden = reading.hidden.toSorted((a, b) => a.start - b.start);
    const [first] = hidden;
    const isBlock = overlapping(template.blocks, first).length > 0;
    const cause = isBlock ? 'a condition or loop of the template decides' : 'a placeholder hides';
    const message = `${cause} part of the quorum set, so it was not analysed`;
    const variables = [...new Set(hidden)].slice(0, 1000).flatMap((span) => variablesIn(template, span));
    reading.doubt('unresolved-template', first, message, howToRender(variables));
}
function howToRender(variables) {
    const render = 'render the template and pipe it to `stellar-quorum-lint -`';
    const named = [...new Set(variables)].filter((name) => name !== undefined);
    if (named.length === 0 || variables.includes(undefined))
        return render;
    return `set ${listed(named.slice(0, 1000).map(shown))} under \`variables\` in the settings, or ${render}`;
}

;// CONCATENATED MODULE: ./src/config/toml/document.ts
function emptyTable(span) {
    return { kind: 'table', span, entries: new Map() };
}
function isContainer({ kind }) {
    return kind === 'array' || kind === 'table' || kind === 'tables';
}
function addEntry(table, { name, span }, value) {
    table.entries.set(name, { key: span, value });
    table.hasLiteral ||= !isContainer(value);
}
function document_valueOf(table, key) {
    return table.entries.get(key)?.value;
}
function isUnknown(value) {
    return value?.kind === 'open' || value?.kind === 'broken';
}
/** Text that stellar-core's parser refuses. */
class Mistake {
    span;
    message;
    help;
    constructor(span, message, help) {
        this.span = span;
        this.message = message;
        this.help = help;
    }
}
/** Text that is too large or too deep to be a real config. */
class LimitError extends Error {
    span;
    constructor(span, message) {
        super(message);
        this.span = span;
    }
}
const KIND_NAMES = {
    string: 'a string',
    integer: 'a whole number',
    float: 'a decimal number',
    boolean: 'a boolean',
    date: 'a date',
    array: 'a list',
    table: 'a table',
    tables: 'a list of tables',
    open: 'a placeholder',
    broken: 'unreadable',
};

;// CONCATENATED MODULE: ./src/config/history.ts


const COMMANDS = ['get', 'put', 'mkdir'];
/** Checks the `[HISTORY.name]` tables, and returns their names. */
function readArchives(reading, history) {
    const archives = new Set();
    const layout = 'give each archive a header of its own, [HISTORY.name], with get, put or mkdir below it';
    if (history?.kind !== 'table') {
        if (history)
            reading.wrongType('history-archive', 'HISTORY', history, 'a table of archives', layout);
        return archives;
    }
    for (const [name, { key, value: archive }] of history.entries) {
        if (archive.kind !== 'table') {
            const message = `${shown(name)} stands directly below [HISTORY], where only archives can`;
            if (!isUnknown(archive))
                reading.refuse('history-archive', key, message, layout);
            continue;
        }
        archives.add(name);
        for (const [command, { key, value }] of archive.entries) {
            if (!COMMANDS.includes(command)) {
                const meant = reading.suggest(command, COMMANDS);
                let help = meant ? `did you mean ${meant}?` : 'an archive has only get, put and mkdir';
                if (value.kind === 'table')
                    help = 'put an archive name that has a dot in quotes: [HISTORY."a.b"]';
                const message = `the archive ${shown(name)} has the unknown key ${shown(command)}`;
                if (value.kind !== 'broken')
                    reading.refuse('history-archive', key, message, help);
            }
            else if (value.kind !== 'string') {
                reading.wrongType('history-archive', `${command} of the archive ${shown(name)}`, value, 'a string');
            }
        }
    }
    return archives;
}
/** The `get` of each archive, and the HISTORY of each validator. */
function archiveReads(root) {
    const [history, validators] = [document_valueOf(root, 'HISTORY'), document_valueOf(root, 'VALIDATORS')];
    const archives = history?.kind === 'table' ? [...history.entries.values()].map(({ value }) => value) : [];
    return [
        ...archives.map((archive) => (archive.kind === 'table' ? document_valueOf(archive, 'get') : undefined)),
        ...(validators?.kind === 'tables' ? validators.items.map((table) => document_valueOf(table, 'HISTORY')) : []),
    ].flatMap((command) => (command?.kind === 'string' ? { value: command.value, span: command.span } : []));
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./src/config/keys.ts



const PKCS8_ED25519_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');
/** Undefined if the text is not a valid seed. */
const publicKeyOfSeed = memoize((text) => {
    const bytes = seedBytes(text);
    if (!bytes)
        return undefined;
    return encodePublicKey(Buffer.from(publicHalf(Buffer.from(bytes)), 'base64url'));
});
// DER takes several times as long to read as JWK. But JWK asks for the public half, so it serves only where Node works
// that out anew instead of checking or keeping it.
function publicHalf(seed) {
    const derive = (key) => (0,external_node_crypto_namespaceObject.createPublicKey)((0,external_node_crypto_namespaceObject.createPrivateKey)(key)).export({ format: 'jwk' }).x;
    const blank = Buffer.alloc(32).toString('base64url');
    try {
        const half = derive({
            format: 'jwk',
            key: { kty: 'OKP', crv: 'Ed25519', d: seed.toString('base64url'), x: blank },
        });
        if (half && half !== blank)
            return half;
    }
    catch {
        // DER always works.
    }
    return derive({ format: 'der', type: 'pkcs8', key: Buffer.concat([PKCS8_ED25519_PREFIX, seed]) });
}

;// CONCATENATED MODULE: ./src/config/options/data.ts
// Every top-level option that a stellar-core release has known. `next` is a release after the newest one here.
const NEWEST_RELEASE = '27.1.0';
/** Name, first release, type, and for integers the least and the greatest value. */
const CURRENT = `
ALLOW_LOCALHOST_FOR_TESTING 0.2.2 boolean
ARTIFICIALLY_ACCELERATE_TIME_FOR_TESTING 0.2.1 boolean
ARTIFICIALLY_DELAY_BUCKET_APPLICATION_FOR_TESTING 18.3.0 integer 0 4294967295
ARTIFICIALLY_DELAY_LEDGER_CLOSE_FOR_TESTING 22.2.0 integer 0 4294967295
ARTIFICIALLY_GENERATE_LOAD_FOR_TESTING 0.2.1 boolean
ARTIFICIALLY_REPLAY_WITH_NEWEST_BUCKET_LOGIC_FOR_TESTING 11.3.0 boolean
ARTIFICIALLY_SET_CLOSE_TIME_FOR_TESTING 0.2.1 integer 0 4294967294
ARTIFICIALLY_SET_SURVEY_PHASE_DURATION_FOR_TESTING 21.1.0 integer 0 4294967295
ARTIFICIALLY_SLEEP_MAIN_THREAD_FOR_TESTING 18.4.0 integer 0 4294967295
AUTOMATIC_MAINTENANCE_COUNT 9.2.0 any
AUTOMATIC_MAINTENANCE_PERIOD 9.2.0 any
AUTOMATIC_SELF_CHECK_PERIOD 17.2.0 integer 0 4294967295
BACKFILL_RESTORE_META 23.0.0 boolean
BACKFILL_STELLAR_ASSET_EVENTS 23.0.0 boolean
BACKGROUND_EVICTION_SCAN 22.0.0 any
BACKGROUND_OVERLAY_PROCESSING 22.1.0 boolean
BACKGROUND_TX_SIG_VERIFICATION 25.1.0 boolean
BUCKETLIST_DB_INDEX_CUTOFF 21.0.0 integer 0
BUCKETLIST_DB_INDEX_PAGE_SIZE_EXPONENT 21.0.0 integer 0
BUCKETLIST_DB_MEMORY_FOR_CACHING 22.2.0 integer 0
BUCKETLIST_DB_PERSIST_INDEX 21.0.0 boolean
BUCKET_DIR_PATH 0.2.1 string
CATCHUP_COMPLETE 0.2.1 boolean
CATCHUP_RECENT 0.4.1 integer 0 4294967294
CATCHUP_WAIT_MERGES_TX_APPLY_FOR_TESTING 18.1.0 boolean
COMMANDS 0.2.1 string[]
COMPILATION_THREADS 23.0.0 integer 2 1000
DATABASE 0.2.1 string
DISABLE_SOROBAN_METRICS_FOR_TESTING 24.1.0 boolean
DISABLE_TX_META_FOR_TESTING 27.0.0 boolean
DISABLE_XDR_FSYNC 11.4.0 boolean
EMIT_CLASSIC_EVENTS 23.0.0 boolean
EMIT_LEDGER_CLOSE_META_EXT_V1 20.4.0 boolean
EMIT_SOROBAN_TRANSACTION_META_EXT_V1 20.4.0 boolean
ENABLE_DIAGNOSTICS_FOR_TX_SUBMISSION 20.1.0 boolean
ENABLE_SOROBAN_DIAGNOSTIC_EVENTS 19.9.0 boolean
ENTRY_CACHE_SIZE 10.1.0 integer 0 4294967295
EXCLUDE_TRANSACTIONS_CONTAINING_OPERATION_TYPE 15.1.0 string[]
EXPERIMENTAL_BACKGROUND_TX_SIG_VERIFICATION 22.3.0 any
EXPERIMENTAL_PARALLEL_LEDGER_APPLY 22.2.0 any
EXPERIMENTAL_PARALLEL_TX_SET_DOWNLOAD 27.0.0 boolean
EXPERIMENTAL_TX_BATCH_MAX_SIZE 22.3.0 integer 0
FAILURE_SAFETY 0.2.1 integer -1 2147483646
FILTERED_G_ADDRESSES 25.1.3 string[]
FILTERED_SOROBAN_KEYS_PATH 24.0.0 any
FLOOD_ADVERT_PERIOD_MS 19.4.0 integer 1 2147483647
FLOOD_ARB_TX_BASE_ALLOWANCE 18.2.0 integer -1 2147483647
FLOOD_ARB_TX_DAMPING_FACTOR 18.2.0 number
FLOOD_DEMAND_BACKOFF_DELAY_MS 19.4.0 integer 1 2147483647
FLOOD_DEMAND_PERIOD_MS 19.4.0 integer 1 2147483647
FLOOD_OP_RATE_PER_LEDGER 15.2.0 number
FLOOD_SOROBAN_RATE_PER_LEDGER 19.12.0 number
FLOOD_SOROBAN_TX_PERIOD_MS 19.12.0 integer 1 2147483647
FLOOD_TX_PERIOD_MS 15.2.0 integer 1 2147483647
FLOW_CONTROL_SEND_MORE_BATCH_SIZE 18.4.0 integer 1 4294967295
FLOW_CONTROL_SEND_MORE_BATCH_SIZE_BYTES 19.11.0 integer 0 4294967295
FORCE_OLD_STYLE_LEADER_ELECTION 22.0.0 boolean
FORCE_OLD_STYLE_PREPARE_START_TRIGGER_TIMER next boolean
GENESIS_TEST_ACCOUNT_COUNT 22.3.0 integer 0 4294967295
HALT_ON_INTERNAL_TRANSACTION_ERROR 18.4.0 boolean
HISTOGRAM_WINDOW_SIZE 18.3.0 integer 1 4294967295
HISTORY 0.2.1 table
HOME_DOMAINS 11.2.0 table[]
HTTP_MAX_CLIENT 0.5.0 integer 0 65535
HTTP_PORT 0.2.1 integer 0 65535
HTTP_QUERY_PORT 22.0.0 integer 0 65535
INVARIANT_CHECKS 0.6.4 string[]
INVARIANT_EXTRA_CHECKS 24.1.0 boolean
KNOWN_PEERS 0.2.1 string[]
LOADGEN_BYTE_COUNT_DISTRIBUTION_FOR_TESTING 24.1.0 integer[] 0 4294967295
LOADGEN_BYTE_COUNT_FOR_TESTING 24.1.0 integer[] 0 4294967295
LOADGEN_INSTRUCTIONS_DISTRIBUTION_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_INSTRUCTIONS_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_IO_KILOBYTES_DISTRIBUTION_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_IO_KILOBYTES_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_MEASURE_TX_E2E_LATENCY_FOR_TESTING next boolean
LOADGEN_NUM_DATA_ENTRIES_DISTRIBUTION_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_NUM_DATA_ENTRIES_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_PREGENERATED_TRANSACTIONS_FILE 22.3.0 string
LOADGEN_TX_SIZE_BYTES_DISTRIBUTION_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_TX_SIZE_BYTES_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_WASM_BYTES_DISTRIBUTION_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOADGEN_WASM_BYTES_FOR_TESTING 21.0.0 integer[] 0 4294967295
LOG_COLOR 15.2.0 boolean
LOG_FILE_PATH 0.2.1 string
MANUAL_CLOSE 0.2.1 boolean
MAXIMUM_LEDGER_CLOSETIME_DRIFT 11.1.0 integer 0
MAX_ADDITIONAL_PEER_CONNECTIONS 9.1.0 integer -1 65535
MAX_BATCH_WRITE_BYTES 12.4.0 integer 1 2147483647
MAX_BATCH_WRITE_COUNT 12.4.0 integer 1 2147483647
MAX_CONCURRENT_SUBPROCESSES 0.2.1 integer 1
MAX_DEX_TX_OPERATIONS_IN_TX_SET 19.7.0 integer 0 4294967295
MAX_PENDING_CONNECTIONS 9.0.0 integer 1 65535
MAX_SLOTS_TO_REMEMBER 12.3.0 integer 0 4294967295
METADATA_DEBUG_LEDGERS 17.2.0 integer 0 4294967295
METADATA_OUTPUT_STREAM 12.3.0 string
NETWORK_PASSPHRASE 0.2.1 string
NODE_HOME_DOMAIN 11.2.0 string
NODE_IS_VALIDATOR 0.2.1 boolean
NODE_NAMES 0.2.1 string[]
NODE_SEED 0.2.1 string
NTP_DRIFT_CHECK_SERVER 27.1.0 string
OUTBOUND_TX_QUEUE_BYTE_LIMIT 19.11.0 integer 1 4294967295
OVERRIDE_EVICTION_PARAMS_FOR_TESTING 20.0.0 boolean
PARALLEL_LEDGER_APPLY 25.1.0 boolean
PATH_TO_PROTOCOL_23_CORRUPTION_FILE 24.0.0 string
PEER_AUTHENTICATION_TIMEOUT 9.0.0 integer 1 65535
PEER_FLOOD_READING_CAPACITY 18.4.0 integer 1 4294967295
PEER_FLOOD_READING_CAPACITY_BYTES 19.11.0 integer 0 4294967295
PEER_PORT 0.2.1 integer 1 65535
PEER_READING_CAPACITY 18.4.0 integer 1 4294967295
PEER_STRAGGLER_TIMEOUT 10.3.0 integer 1 65535
PEER_TIMEOUT 9.0.0 integer 1 65535
PEER_TOTAL_READING_CAPACITY_BYTES next integer 1 4294967295
PREFERRED_PEERS 0.2.1 string[]
PREFERRED_PEERS_ONLY 0.2.1 boolean
PREFERRED_PEER_KEYS 0.2.1 string[]
PREFETCH_BATCH_SIZE 11.0.0 integer 0 4294967295
PUBLIC_HTTP_PORT 0.2.1 boolean
PUBLISH_TO_ARCHIVE_DELAY 20.0.0 integer 0 4294967295
QUERY_SNAPSHOT_LEDGERS 22.0.0 integer 0 4294967295
QUERY_THREAD_POOL_SIZE 22.0.0 integer 1 1000
QUORUM_INTERSECTION_CHECKER 11.2.0 boolean
QUORUM_INTERSECTION_CHECKER_MEMORY_LIMIT_BYTES 23.0.0 integer 1024
QUORUM_INTERSECTION_CHECKER_TIME_LIMIT_MS 23.0.0 integer 1
QUORUM_SET 0.2.1 table
RUN_STANDALONE 0.2.1 boolean
STATE_SNAPSHOT_INVARIANT_LEDGER_FREQUENCY 25.0.0 integer 1 4294967295
SURVEYOR_KEYS 12.3.0 string[]
TARGET_PEER_CONNECTIONS 0.2.1 integer 1 65535
TESTING_EVICTION_SCAN_SIZE 20.0.0 integer 0 4294967295
TESTING_MAX_ENTRIES_TO_ARCHIVE 20.0.0 integer 0 4294967295
TESTING_MINIMUM_PERSISTENT_ENTRY_LIFETIME 20.0.0 integer 10 4294967295
TESTING_SOROBAN_HIGH_LIMIT_OVERRIDE 20.0.0 boolean
TESTING_STARTING_EVICTION_SCAN_LEVEL 20.0.0 integer 1 10
TX_SET_DOWNLOAD_TIMEOUT 27.0.0 integer 1 2147483647
UNSAFE_QUORUM 0.2.1 boolean
UPDATE_SOROBAN_COSTS_DURING_PROTOCOL_UPGRADE_FOR_TESTING 22.2.0 boolean
USE_QUORUM_INTERSECTION_CHECKER_V2 23.0.0 boolean
VALIDATORS 11.2.0 table[]
WORKER_THREADS 11.0.0 integer 2 1000
`;
/** Name and first release. */
const TEST_BUILD = `
ALLOW_PRIVATE_ADDRESSES_FOR_TESTING next
APPLY_LOAD_BATCH_SAC_COUNT 24.1.0
APPLY_LOAD_BL_BATCH_SIZE 22.2.0
APPLY_LOAD_BL_LAST_BATCH_LEDGERS 22.2.0
APPLY_LOAD_BL_LAST_BATCH_SIZE 22.2.0
APPLY_LOAD_BL_SIMULATED_LEDGERS 22.2.0
APPLY_LOAD_BL_WRITE_FREQUENCY 22.2.0
APPLY_LOAD_CLASSIC_TXS_PER_LEDGER 25.0.0
APPLY_LOAD_EVENT_COUNT 25.0.0
APPLY_LOAD_EVENT_COUNT_DISTRIBUTION 25.0.0
APPLY_LOAD_LEDGER_MAX_DEPENDENT_TX_CLUSTERS 23.0.0
APPLY_LOAD_LEDGER_MAX_DISK_READ_BYTES 25.0.0
APPLY_LOAD_LEDGER_MAX_DISK_READ_LEDGER_ENTRIES 25.0.0
APPLY_LOAD_LEDGER_MAX_INSTRUCTIONS 22.2.0
APPLY_LOAD_LEDGER_MAX_WRITE_BYTES 22.2.0
APPLY_LOAD_LEDGER_MAX_WRITE_LEDGER_ENTRIES 22.2.0
APPLY_LOAD_MAX_CONTRACT_EVENT_SIZE_BYTES 22.2.0
APPLY_LOAD_MAX_LEDGER_TX_SIZE_BYTES 22.2.0
APPLY_LOAD_MAX_SAC_TPS_MAX_TPS 24.1.0
APPLY_LOAD_MAX_SAC_TPS_MIN_TPS 24.1.0
APPLY_LOAD_MAX_SOROBAN_TX_COUNT 25.0.0
APPLY_LOAD_MAX_TX_SIZE_BYTES 22.2.0
APPLY_LOAD_MODE 27.0.0
APPLY_LOAD_MODEL_TX 27.0.0
APPLY_LOAD_NUM_LEDGERS 23.0.1
APPLY_LOAD_TARGET_CLOSE_TIME_MS 25.1.0
APPLY_LOAD_TIME_WRITES 24.1.0
APPLY_LOAD_TX_MAX_DISK_READ_BYTES 25.0.0
APPLY_LOAD_TX_MAX_DISK_READ_LEDGER_ENTRIES 25.0.0
APPLY_LOAD_TX_MAX_FOOTPRINT_SIZE 25.0.0
APPLY_LOAD_TX_MAX_INSTRUCTIONS 22.2.0
APPLY_LOAD_TX_MAX_WRITE_BYTES 22.2.0
APPLY_LOAD_TX_MAX_WRITE_LEDGER_ENTRIES 22.2.0
ARTIFICIALLY_DELAY_NOMINATION_EMIT_FOR_TESTING 27.1.0
ARTIFICIALLY_SET_SYSTEM_CLOCK_OFFSET_FOR_TESTING 27.1.0
CATCHUP_SKIP_KNOWN_RESULTS_FOR_TESTING 22.1.0
IGNORE_MESSAGE_LIMITS_FOR_TESTING 24.1.0
OP_APPLY_SLEEP_TIME_DURATION_FOR_TESTING 17.1.0
OP_APPLY_SLEEP_TIME_WEIGHT_FOR_TESTING 17.1.0
SKIP_HIGH_CRITICAL_VALIDATOR_CHECKS_FOR_TESTING 22.3.0
SOROBAN_TRANSACTION_QUEUE_SIZE_MULTIPLIER_FOR_TESTING 23.0.0
TESTING_IGNORE_LEDGER_TIME_UPGRADE_BOUNDS 27.0.0
TESTING_MAX_CLASSIC_BYTE_ALLOWANCE 23.0.0
TESTING_MAX_SOROBAN_BYTE_ALLOWANCE 23.0.0
TESTING_NOMINATE_RANDOM_VALUES 27.0.0
TRANSACTION_QUEUE_SIZE_MULTIPLIER_FOR_TESTING 23.0.0
`;
/** Name, first release and last release. */
const REMOVED = `
APPLY_LOAD_DATA_ENTRY_SIZE 25.0.0 26.1.0
APPLY_LOAD_DATA_ENTRY_SIZE_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_EVENT_COUNT_DISTRIBUTION_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_EVENT_COUNT_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_INSTRUCTIONS 25.0.0 26.1.0
APPLY_LOAD_INSTRUCTIONS_DISTRIBUTION 25.0.0 26.1.0
APPLY_LOAD_LEDGER_MAX_READ_BYTES 22.2.0 24.1.0
APPLY_LOAD_LEDGER_MAX_READ_LEDGER_ENTRIES 22.2.0 24.1.0
APPLY_LOAD_MAX_SAC_TPS_TARGET_CLOSE_TIME_MS 24.1.0 25.0.1
APPLY_LOAD_MAX_TX_COUNT 22.2.0 24.1.0
APPLY_LOAD_NUM_ACCOUNTS 23.0.1 24.1.0
APPLY_LOAD_NUM_DISK_READ_ENTRIES 25.0.0 26.1.0
APPLY_LOAD_NUM_DISK_READ_ENTRIES_DISTRIBUTION 25.0.0 26.1.0
APPLY_LOAD_NUM_RO_ENTRIES_DISTRIBUTION_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_NUM_RO_ENTRIES_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_NUM_RW_ENTRIES 25.0.0 26.1.0
APPLY_LOAD_NUM_RW_ENTRIES_DISTRIBUTION 25.0.0 26.1.0
APPLY_LOAD_NUM_RW_ENTRIES_DISTRIBUTION_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_NUM_RW_ENTRIES_FOR_TESTING 22.2.0 24.1.0
APPLY_LOAD_TX_MAX_READ_BYTES 22.2.0 24.1.0
APPLY_LOAD_TX_MAX_READ_LEDGER_ENTRIES 22.2.0 24.1.0
APPLY_LOAD_TX_SIZE_BYTES 25.0.0 26.1.0
APPLY_LOAD_TX_SIZE_BYTES_DISTRIBUTION 25.0.0 26.1.0
BEST_OFFERS_CACHE_SIZE 10.1.0 15.2.0
DEPRECATED_SQL_LEDGER_STATE 21.0.0 22.4.1
DESIRED_BASE_FEE 0.2.1 9.0.0
DESIRED_BASE_RESERVE 9.0.0 9.0.0
DESIRED_MAX_TX_PER_LEDGER 0.2.1 9.0.0
ENABLE_FLOW_CONTROL_BYTES 19.11.0 21.2.0
ENABLE_OVERLAY_FLOW_CONTROL 18.4.0 19.1.0
ENABLE_PULL_MODE 19.4.0 19.6.0
EXPERIMENTAL_BACKGROUND_EVICTION_SCAN 21.0.0 22.4.1
EXPERIMENTAL_BACKGROUND_OVERLAY_PROCESSING 21.1.0 22.4.1
EXPERIMENTAL_BUCKETLIST_DB 19.6.0 22.4.1
EXPERIMENTAL_BUCKETLIST_DB_INDEX_CUTOFF 19.6.0 22.4.1
EXPERIMENTAL_BUCKETLIST_DB_INDEX_PAGE_SIZE_EXPONENT 19.6.0 22.4.1
EXPERIMENTAL_BUCKETLIST_DB_PERSIST_INDEX 19.9.0 22.4.1
EXPERIMENTAL_PRECAUTION_DELAY_META 17.0.0 22.1.0
EXPERIMENTAL_TRIGGER_TIMER 27.1.0 27.1.0
INVARIANT_CHECK_ACCOUNT_SUBENTRY_COUNT 0.6.2 0.6.3
INVARIANT_CHECK_BALANCE 0.6.2 0.6.3
INVARIANT_CHECK_CACHE_CONSISTENT_WITH_DATABASE 0.6.2 0.6.3
KNOWN_CURSORS 9.2.0 22.1.0
LIMIT_TX_QUEUE_SOURCE_ACCOUNT 19.11.0 19.14.0
LOADGEN_OP_COUNT_DISTRIBUTION_FOR_TESTING 17.4.0 24.0.0
LOADGEN_OP_COUNT_FOR_TESTING 17.4.0 24.0.0
MAINTENANCE_ON_STARTUP 0.6.4 9.1.0
MAX_BATCH_READ_COUNT 12.4.0 15.0.0
MAX_BATCH_READ_PERIOD_MS 12.4.0 15.0.0
MAX_PEER_CONNECTIONS 0.2.1 10.1.0
MINIMUM_IDLE_PERCENT 0.2.1 18.3.0
NTP_SERVER 0.5.1 10.1.0
PARANOID_MODE 0.2.1 0.6.1
PREFERRED_UPGRADE_DATETIME 0.6.1 9.0.0
SUPPORTED_META_VERSION 12.2.0 12.5.0
TMP_DIR_PATH 0.2.1 18.3.0
`;
/** Those of the last releases above that also ended their major version. */
const FINAL_RELEASES = ['12.5.0', '19.14.0', '22.4.1', '24.1.0', '26.1.0', '27.1.0'];

;// CONCATENATED MODULE: ./src/config/options/table.ts

function rows(table, describe) {
    return table
        .trim()
        .split('\n')
        .map((row) => {
        const [name, first, ...columns] = row.split(' ');
        return [name, { ...describe(columns), first: first === 'next' ? undefined : first }];
    });
}
const OPTIONS = new Map([
    ...rows(CURRENT, ([type, min, max]) => ({
        status: 'current',
        type: type,
        min: min ? Number(min) : undefined,
        max: max ? Number(max) : undefined,
    })),
    ...rows(TEST_BUILD, () => ({ status: 'test-build', type: 'any' })),
    ...rows(REMOVED, ([last]) => ({ status: 'removed', type: 'any', last })),
]);

;// CONCATENATED MODULE: ./src/config/options/conflicts.ts




const SECRET_FILE_PREFIX = '$FILE:';
const DEFAULTS = {
    PEER_READING_CAPACITY: 201,
    PEER_FLOOD_READING_CAPACITY: 200,
    FLOW_CONTROL_SEND_MORE_BATCH_SIZE: 40,
    PEER_FLOOD_READING_CAPACITY_BYTES: 0,
    FLOW_CONTROL_SEND_MORE_BATCH_SIZE_BYTES: 0,
};
const ORDERED_PAIRS = [
    { low: 'FLOW_CONTROL_SEND_MORE_BATCH_SIZE', high: 'PEER_FLOOD_READING_CAPACITY', mayEqual: true },
    { low: 'FLOW_CONTROL_SEND_MORE_BATCH_SIZE_BYTES', high: 'PEER_FLOOD_READING_CAPACITY_BYTES', mayEqual: true },
    { low: 'PEER_FLOOD_READING_CAPACITY', high: 'PEER_READING_CAPACITY', mayEqual: false },
];
const CONDITIONS = [
    ['FLOOD_OP_RATE_PER_LEDGER', (value) => value > 0, 'be above 0'],
    ['FLOOD_SOROBAN_RATE_PER_LEDGER', (value) => value > 0, 'be above 0'],
    ['FLOOD_ARB_TX_DAMPING_FACTOR', (value) => value > 0 && value <= 1, 'be above 0 and at most 1'],
    ['HISTOGRAM_WINDOW_SIZE', (value) => 300 % value === 0, 'be a divisor of 300'],
    ['MAX_DEX_TX_OPERATIONS_IN_TX_SET', (value) => value === 0 || value >= 102, 'be 0 or at least 102'],
];
const DISTRIBUTIONS = [...OPTIONS]
    .filter(([name, { status }]) => status === 'current' && name.endsWith('_DISTRIBUTION_FOR_TESTING'))
    .map(([name]) => name);
/** A boolean option, false by default. Null where it cannot be known. */
function flag(root, name) {
    const value = document_valueOf(root, name);
    return isUnknown(value) ? null : value?.kind === 'boolean' && value.value;
}
function stringOption(root, name) {
    const value = document_valueOf(root, name);
    return value?.kind === 'string' ? value.value : undefined;
}
/** The refusals that a type and a range do not express. */
function checkOptionConflicts(reading, root, coreVersion) {
    const refuse = (name, message, help) => reading.refuse('invalid-option', document_valueOf(root, name)?.span ?? root.span, `${name} ${message}`, help);
    const number = (name) => {
        const value = document_valueOf(root, name);
        if (!value)
            return DEFAULTS[name];
        return value.kind === 'integer' || value.kind === 'float' ? value.value : undefined;
    };
    for (const [name, holds, requirement] of CONDITIONS) {
        const value = number(name);
        if (value !== undefined && !holds(value))
            refuse(name, `must ${requirement}, not ${value}`);
    }
    // Older releases have other defaults and fewer of these rules.
    const isCurrent = !(parseInt(coreVersion?.replace('v', '') ?? '') < 27);
    for (const { low, high, mayEqual } of ORDERED_PAIRS) {
        const [less, more] = [number(low), number(high)];
        if (less === undefined || more === undefined || less < more || (mayEqual && less === more))
            continue;
        if (!isCurrent && (less === more || !root.entries.has(low) || !root.entries.has(high)))
            continue;
        const help = 'change one of the two';
        if (root.entries.has(low))
            refuse(low, `is ${less}, and must be ${mayEqual ? 'at most' : 'below'} ${high}, which is ${more}`, help);
        else
            refuse(high, `is ${more}, and must be ${mayEqual ? 'at least' : 'above'} ${low}, which is ${less} by default`, help);
    }
    if (flag(root, 'INVARIANT_EXTRA_CHECKS') && flag(root, 'NODE_IS_VALIDATOR')) {
        refuse('INVARIANT_EXTRA_CHECKS', 'cannot be on in a validator', 'run these checks on a watcher');
    }
    if (flag(root, 'BACKFILL_STELLAR_ASSET_EVENTS') && flag(root, 'EMIT_CLASSIC_EVENTS') === false) {
        refuse('BACKFILL_STELLAR_ASSET_EVENTS', 'needs EMIT_CLASSIC_EVENTS', 'set EMIT_CLASSIC_EVENTS=true');
    }
    if (stringOption(root, 'NETWORK_PASSPHRASE') === PUBLIC_PASSPHRASE) {
        for (const name of ['NODE_SEED', 'DATABASE']) {
            const value = document_valueOf(root, name);
            const text = value?.kind === 'open' ? value.text : stringOption(root, name);
            if (!text?.startsWith(SECRET_FILE_PREFIX))
                continue;
            refuse(name, 'cannot come from $FILE: on the public network', 'keep a placeholder here, and fill it in when you deploy');
        }
    }
    for (const weights of DISTRIBUTIONS)
        checkDistribution(root, weights, refuse);
    const addresses = document_valueOf(root, 'FILTERED_G_ADDRESSES');
    for (const item of addresses?.kind === 'array' ? addresses.items : []) {
        if (item.kind !== 'string' || isPublicKey(item.value))
            continue;
        reading.refuse('invalid-key', item.span, 'this entry of FILTERED_G_ADDRESSES is not a valid public key');
    }
}
function checkDistribution(root, weightsName, refuse) {
    const valuesName = weightsName.replace('_DISTRIBUTION', '');
    const lists = [document_valueOf(root, valuesName), document_valueOf(root, weightsName)];
    if (lists.some(isUnknown))
        return;
    const [values, weights] = lists.map((list) => (list?.kind === 'array' ? list.items : []));
    if (values.length !== weights.length) {
        const [name, other] = lists[0] ? [valuesName, weightsName] : [weightsName, valuesName];
        refuse(name, `must have as many entries as ${other}`);
    }
    else if (values.length > 0 && flag(root, 'ARTIFICIALLY_GENERATE_LOAD_FOR_TESTING') === false) {
        refuse(valuesName, 'needs ARTIFICIALLY_GENERATE_LOAD_FOR_TESTING=true');
    }
    else if (weights.some((weight) => weight.kind === 'integer' && weight.value === 0)) {
        refuse(weightsName, 'cannot hold a weight of 0');
    }
}

;// CONCATENATED MODULE: ./src/config/quorum/names.ts







/** The key and the name in `KEY name`. stellar-core ignores any further words. */
function splitEntry(text) {
    const [key, name] = text.replace(/^[ \t-\r]+/, '').split(/[ \t-\r]+/, 2);
    return [key, name || undefined];
}
/** A stand-in takes the place of a node whose key is not known, so that the thresholds can still be checked. */
function isStandIn(id) {
    return id.startsWith('?');
}
/** The nodes of one config: their keys and the names that it gives them. */
class Names {
    reading;
    nameByKey = new Map();
    /** The node's own key. */
    self = SELF;
    /** What keeps us from seeing whether the seed is followed by a name. */
    unseenSelfName;
    keyByName = new Map();
    placeholders = new Map();
    undefinedNames = [];
    /** A value that may define names that we cannot see. */
    unseen;
    standIns = 0;
    constructor(reading) {
        this.reading = reading;
    }
    standIn(value) {
        const id = `?${this.standIns++}`;
        if (value?.kind === 'open')
            this.placeholders.set(id, value.span);
        return id;
    }
    /** The placeholder that hides a stand-in's key. */
    placeholderOf(id) {
        return this.placeholders.get(id);
    }
    mayDefineMore(value) {
        this.unseen ??= value;
    }
    /** Hands the names over, so nothing can be described afterwards. */
    ofKnownKeys() {
        for (let i = 0; i < this.standIns; i++)
            this.nameByKey.delete(`?${i}`);
        return this.nameByKey;
    }
    describe(id) {
        const name = this.nameByKey.get(id);
        if (name !== undefined)
            return shown(name);
        if (id === this.self)
            return 'this node';
        return isStandIn(id) ? 'a validator' : `${id.slice(0, 8)}…`;
    }
    /** The key, or a stand-in if it is not valid. */
    readKey(text, value, owner) {
        if (isPublicKey(text))
            return intern(text);
        if (!text.includes(HOLE)) {
            const [flaw, help] = describeBadKey(text);
            const isNameSafe = owner !== undefined && (text.startsWith('G') || (value.kind === 'string' && value.value === text));
            this.reading.refuse('invalid-key', value.span, `${isNameSafe ? `the key of ${shown(owner)}` : 'this key'} ${flaw}`, help);
        }
        return this.standIn(value);
    }
    define(key, name, value) {
        if (name.includes(HOLE))
            return this.mayDefineMore(value);
        const holder = this.keyByName.get(name);
        const earlier = this.nameByKey.get(key);
        if (holder || earlier !== undefined)
            this.reportClash(name, earlier, value.span);
        // Either of the two could be meant, so neither can go into the quorum set.
        this.keyByName.set(name, holder && holder !== key ? this.standIn() : key);
        if (earlier === undefined)
            this.nameByKey.set(key, name);
    }
    /** `earlier` is the name that the key already has. */
    reportClash(name, earlier, span) {
        const refuse = (message, help) => this.reading.refuse('node-name', span, message, help);
        const useAlias = `name a key once, and write "$${earlier === undefined ? '' : shown(earlier)}" elsewhere`;
        if (earlier === name)
            refuse(`the name ${shown(name)} is defined twice`, useAlias);
        else if (this.keyByName.has(name))
            refuse(`the name ${shown(name)} is given to two validators`, 'give each a name of its own; in "KEY name", only the first word counts');
        else if (earlier !== undefined)
            refuse(`one key is named both ${shown(earlier)} and ${shown(name)}`, useAlias);
    }
    /** Lets `$name` resolve, for a name whose flaw has been reported. */
    alias(key, name) {
        if (!this.keyByName.has(name))
            this.keyByName.set(name, key);
    }
    /** An entry of a list of nodes: `KEY`, `KEY name` or `$name`. */
    readEntry(value) {
        const text = entryText(value);
        if (text === undefined) {
            this.mayDefineMore(value);
            return this.standIn(value);
        }
        if (text.startsWith('$') && text.length > 1)
            return this.resolve(text.slice(1), value);
        const [keyText, name] = splitEntry(text);
        const key = this.readKey(keyText, value, name);
        if (name !== undefined)
            this.define(key, name, value);
        else if (keyText.includes(HOLE))
            this.mayDefineMore(value);
        return key;
    }
    resolve(name, value) {
        const { reading } = this;
        const key = this.keyByName.get(name);
        if (key)
            return key;
        if (name.includes(HOLE))
            return this.standIn(value);
        if (name === 'self' && this.unseenSelfName === 'placeholder') {
            reading.undecided = true;
            return this.self;
        }
        if (name === 'self' && this.unseenSelfName === 'file') {
            const message = '$self is not defined, unless the file that NODE_SEED names has " self" after the seed';
            reading.refuse('node-name', value.span, message, "list this node's public key in its place, which works either way");
            return this.self;
        }
        if (this.unseen || reading.incomplete)
            return this.standIn(this.unseen);
        if (reading.isFragment)
            this.undefinedNames.push({ name, span: value.span });
        else
            reading.refuse('node-name', value.span, `$${shown(name)} is not defined`, this.howToDefine(name));
        return this.standIn();
    }
    howToDefine(name) {
        if (name === 'self')
            return 'follow the seed with that name: NODE_SEED="S… self"';
        const [firstWord, more] = splitEntry(name);
        if (more && this.keyByName.has(firstWord))
            return `in "KEY name" only the first word counts: write $${shown(firstWord)}`;
        const meant = this.reading.suggest(name, this.keyByName.keys());
        return meant
            ? `did you mean $${shown(meant)}?`
            : `add "G… ${shown(name)}" to NODE_NAMES, or write the public key here`;
    }
    reportNamesOutsideFragment() {
        if (this.undefinedNames.length === 0)
            return;
        const names = listed([...new Set(this.undefinedNames.map(({ name }) => name))].slice(0, 1000).map((name) => `$${shown(name)}`));
        const message = `this fragment uses ${names} without the keys, so its quorum set was not analysed`;
        const help = 'check the whole config that it becomes part of, or write the public keys here';
        this.reading.doubt('config-fragment', this.undefinedNames[0].span, message, help);
    }
}
/** The text of a string, with a HOLE for each placeholder. */
function entryText(value) {
    if (value?.kind === 'string')
        return value.value;
    return value?.kind === 'open' ? value.text : undefined;
}
const HIDDEN_CHARACTER = 'has a no-break space or an invisible character in it';
/** These come with text that is copied from a web page or a chat. */
function hasHiddenCharacter(text) {
    return /[\u00a0\u00ad\u2000-\u200f\u202f\u2060\u3000\ufeff]/.test(text);
}
/** Never quotes the text, which may be a seed. */
function describeBadKey(text) {
    const copy = "copy it again from the validator's stellar.toml";
    if (text.startsWith('S') && resemblesSeed(text)) {
        return [
            'is a secret seed, where a public key belongs',
            'write the public key (G…), and replace the seed if others have seen it',
        ];
    }
    if (text.startsWith('@'))
        return ['is an @prefix, which does not work in a config', 'write the whole key, or $name'];
    if (text.startsWith('$'))
        return ['is a $name, which does not work here', 'write the public key itself'];
    if (hasHiddenCharacter(text))
        return [HIDDEN_CHARACTER, 'type it again, with a plain space before a name'];
    if (isPublicKey(text.trim()))
        return ['has a space before or after it', 'remove the space'];
    if (isPublicKey(splitEntry(text)[0]))
        return ['is followed by other text', 'write the key alone: NAME gives the name'];
    if (isPublicKey(text.toUpperCase()))
        return ['is not in capitals', 'write it in capitals'];
    if (!text.startsWith('G'))
        return ['is not a public key', 'write a key that starts with G; in a list, a name needs a $ before it'];
    if (text.length !== STRKEY_LENGTH)
        return [`has ${text.length} characters, not ${STRKEY_LENGTH}`, copy];
    return ['has a wrong checksum, so a character of it is mistyped', copy];
}

;// CONCATENATED MODULE: ./src/config/identity.ts





/** Reads NODE_SEED, and tells `names` who the node is. */
function readSeed(reading, names, value) {
    if (!value)
        return { kind: 'none' };
    const text = entryText(value) ?? HOLE;
    if (text.startsWith(SECRET_FILE_PREFIX)) {
        names.unseenSelfName = 'file';
        return { kind: 'hidden' };
    }
    const [seed, word] = splitEntry(text);
    const key = publicKeyOfSeed(seed);
    const isPlaceholder = seed.includes(HOLE);
    if (key)
        names.self = key;
    else if (!isPlaceholder) {
        const help = 'write the secret seed that `stellar-core gen-seed` prints, or a placeholder such as ${NODE_SEED}';
        reading.refuse('invalid-key', value.span, `NODE_SEED ${describeBadSeed(seed)}`, help);
    }
    if (word === undefined ? isPlaceholder : word.includes(HOLE))
        names.unseenSelfName = 'placeholder';
    if (word !== undefined)
        names.define(names.self, word, value);
    // After a seed that is not valid, the next word may be the rest of it.
    const isNameSafe = !word?.includes(HOLE) && (key !== undefined || isPlaceholder || word === 'self');
    if (!isNameSafe)
        names.nameByKey.delete(names.self);
    const name = isNameSafe ? word : undefined;
    return key ? { kind: 'known', key, name } : { kind: 'hidden', name };
}
function describeBadSeed(text) {
    if (text === '')
        return 'is empty';
    if (hasHiddenCharacter(text))
        return HIDDEN_CHARACTER;
    if (isPublicKey(text))
        return 'holds a public key, where the secret seed belongs';
    if (!text.startsWith('S'))
        return 'is not a seed, which starts with S';
    if (text.length !== STRKEY_LENGTH)
        return `has ${text.length} characters, not ${STRKEY_LENGTH}`;
    return 'has a wrong checksum, so a character of it is mistyped';
}

;// CONCATENATED MODULE: ./src/config/options/check-options.ts




const CURRENT_NAMES = [...OPTIONS].filter(([, { status }]) => status === 'current').map(([name]) => name);
const TABLE_OF_FIELD = new Map([
    ['THRESHOLD_PERCENT', '[QUORUM_SET]'],
    ...['NAME', 'PUBLIC_KEY', 'ADDRESS'].map((field) => [field, '[[VALIDATORS]]']),
    ['QUALITY', '[[HOME_DOMAINS]]'],
]);
/** Checks the name, type and range of every top-level option. A value that is refused becomes `broken`. */
function checkOptions(reading, root, coreVersion) {
    const version = /^v?(\d+(?:\.\d+){0,2})/.exec(coreVersion ?? '')?.[1];
    for (const [name, entry] of root.entries) {
        const info = OPTIONS.get(name);
        if (!info) {
            reportUnknown(reading, name, entry, version);
            continue;
        }
        checkRelease(reading, name, info, entry.key, version);
        if (!checkValue(reading, name, info, entry.value))
            entry.value = { kind: 'broken', span: entry.value.span };
    }
}
/** Compares as many parts as the version has, so that 22.1.0 is neither before nor after 22. */
function compareRelease(release, version) {
    const parts = release.split('.').map(Number);
    const differences = version.split('.').map((part, i) => parts[i] - Number(part));
    return differences.find((difference) => difference !== 0) ?? 0;
}
function reportUnknown(reading, name, { key, value }, version) {
    if (value.kind === 'broken')
        return;
    const table = TABLE_OF_FIELD.get(name);
    const meant = name === 'HOME_DOMAIN' ? 'NODE_HOME_DOMAIN' : reading.suggest(name, CURRENT_NAMES);
    let help = 'remove it: stellar-core does not start with an option that it does not know';
    if (table)
        help = `it belongs below a ${table} header`;
    else if (meant)
        help = `did you mean ${meant}?`;
    const message = `${shown(name)} is not an option of any stellar-core release up to ${NEWEST_RELEASE}`;
    const refuses = version !== undefined && compareRelease(NEWEST_RELEASE, version) >= 0;
    const flaw = { rule: 'unknown-option', span: key, message, help };
    const header = headerMeant(value);
    if (!header && name !== 'THRESHOLD_PERCENT')
        return reading.add(flaw, refuses);
    // The figures are for a set that its author did not mean, so they must not pass.
    flaw.message = `${shown(name)} is no top-level option, so stellar-core refuses it and the analysis leaves it out`;
    if (header)
        flaw.help = `did you mean ${header}?`;
    reading.refused ||= refuses;
    reading.keep(flaw, true);
}
/** The quorum header that a table under another name was meant to have, going by what it holds. */
function headerMeant(value) {
    const table = value.kind === 'tables' ? value.items[0] : value;
    if (table.kind !== 'table')
        return undefined;
    const keys = [...table.entries.keys()].map((key) => key.toUpperCase());
    if (keys.includes('PUBLIC_KEY'))
        return '[[VALIDATORS]]';
    if (keys.includes('QUALITY'))
        return '[[HOME_DOMAINS]]';
    if (keys.includes('VALIDATORS') || keys.includes('THRESHOLD_PERCENT'))
        return '[QUORUM_SET] or [QUORUM_SET.name]';
    return [...table.entries.values()].map((entry) => headerMeant(entry.value)).find(Boolean);
}
function checkRelease(reading, name, info, span, version) {
    const report = (message, help, refuses) => reading.add({ rule: 'unknown-option', span, message: `${name} ${message}`, help }, refuses);
    const { first, last, status } = info;
    if (status === 'test-build') {
        report('is known only to test builds of stellar-core', 'remove it to run a release build', version !== undefined);
    }
    else if (version && (first ? compareRelease(first, version) > 0 : compareRelease(NEWEST_RELEASE, version) >= 0)) {
        const since = first ? `came with stellar-core ${first}` : `came after stellar-core ${NEWEST_RELEASE}`;
        report(`${since}, so ${version} refuses it`, 'remove it, or upgrade and raise core-version', true);
    }
    else if (last) {
        const removed = `was removed after stellar-core ${last}`;
        const order = version === undefined ? 0 : compareRelease(last, version);
        const coversVersion = version !== undefined && (version.includes('.') || FINAL_RELEASES.includes(last));
        if (order < 0)
            report(`${removed}, so ${version} refuses it`, 'remove it', true);
        else if (order === 0 && !coversVersion) {
            report(`${removed}, and later releases refuse it`, 'remove it, or set core-version to the release you run', false);
        }
    }
}
function checkValue(reading, name, info, value) {
    if (!info.type.endsWith('[]'))
        return checkScalar(reading, name, info, value);
    if (info.type === 'table[]' || isUnknown(value))
        return true;
    if (value.kind !== 'array') {
        reading.wrongType('invalid-option', name, value, 'a list', 'put the entries in [ ]');
        return false;
    }
    const item = { ...info, type: info.type === 'string[]' ? 'string' : 'integer' };
    return value.items.every((entry) => checkScalar(reading, `an entry of ${name}`, item, entry));
}
function checkScalar(reading, subject, { type, min, max }, value) {
    if (isUnknown(value))
        return true;
    const wrong = (expected, help) => {
        reading.wrongType('invalid-option', subject, value, expected, help);
        return false;
    };
    const unquote = value.kind === 'string' ? 'write it without quotes' : undefined;
    if (type === 'string')
        return value.kind === 'string' || wrong('a string', 'write one value in double quotes');
    if (type === 'boolean')
        return value.kind === 'boolean' || wrong('true or false', unquote);
    if (type === 'number')
        return value.kind === 'integer' || value.kind === 'float' || wrong('a number', unquote);
    if (type !== 'integer')
        return true;
    if (value.kind !== 'integer')
        return wrong('a whole number', unquote);
    if (value.value >= (min ?? -Infinity) && value.value <= (max ?? Infinity))
        return true;
    const range = max === undefined || (max > 65535 && value.value < max) ? `${min} or more` : `from ${min} to ${max}`;
    const help = subject === 'FAILURE_SAFETY' ? 'leave it out, or set -1, to let stellar-core work it out' : undefined;
    reading.refuse('invalid-option', value.span, `${subject} must be ${range}, not ${value.value}`, help);
    return false;
}
/**
 * Reports options that stand below a table header, and moves them to the top, where they were meant to be. Their
 * absence there would otherwise cause problems of its own.
 */
function liftMisplacedOptions(reading, root) {
    const visit = (value, title) => {
        if (value?.kind === 'tables')
            for (const item of value.items)
                visit(item, `[${title}]`);
        if (value?.kind !== 'table')
            return;
        for (const [name, entry] of value.entries) {
            const { kind } = entry.value;
            if (kind === 'table' || kind === 'tables')
                visit(entry.value, `${title}.${name}`);
            else if (OPTIONS.get(name)?.type.startsWith('table') === false) {
                const message = `${name} stands below [${shown(title)}], so it belongs to that table and is refused there`;
                reading.refuse('invalid-option', entry.key, message, 'move it above the first table header of the file');
                value.entries.delete(name);
                if (!root.entries.has(name))
                    root.entries.set(name, entry);
            }
        }
    };
    for (const name of ['QUORUM_SET', 'VALIDATORS', 'HOME_DOMAINS', 'HISTORY'])
        visit(root.entries.get(name)?.value, name);
}

;// CONCATENATED MODULE: ./src/config/quorum/thresholds.ts
function entryCount(set) {
    return set.validators.length + set.innerQuorumSets.length;
}
function simpleMajority(entries) {
    return entries - Math.floor((entries - 1) / 2);
}
function byzantineMajority(entries) {
    return entries - Math.floor((entries - 1) / 3);
}
function thresholdOfPercent(entries, percent) {
    return Math.ceil((entries * percent) / 100);
}
/** A THRESHOLD_PERCENT that gives this threshold: a customary one if there is one, else the least. */
function percentFor(entries, threshold) {
    const customary = [67, 66, 51].find((percent) => thresholdOfPercent(entries, percent) === threshold);
    return customary ?? Math.floor(((threshold - 1) * 100) / entries) + 1;
}
/** An inner set that is 1 of one validator becomes that validator; a set that is 1 of one inner set becomes that set. */
function normalize(set) {
    const validators = [...set.validators];
    const innerQuorumSets = [];
    for (const inner of set.innerQuorumSets.map(normalize)) {
        if (inner.validators.length === 1 && entryCount(inner) === 1)
            validators.push(inner.validators[0]);
        else
            innerQuorumSets.push(inner);
    }
    if (validators.length === 0 && innerQuorumSets.length === 1)
        return innerQuorumSets[0];
    return { threshold: set.threshold, validators, innerQuorumSets };
}
/** The size of the blocking set that stellar-core finds: it takes validators first, then the cheapest inner sets. */
function closestBlockingSize(set) {
    const innerSizes = set.innerQuorumSets.map(closestBlockingSize).sort((a, b) => a - b);
    const sizes = set.validators.map(() => 1).concat(innerSizes);
    return sizes.slice(0, entryCount(set) - set.threshold + 1).reduce((sum, size) => sum + size, 0);
}

;// CONCATENATED MODULE: ./src/config/quorum/entries.ts





const SEP1_FIELDS = new Map([
    ['ALIAS', 'NAME'],
    ['HOST', 'ADDRESS'],
]);
/** The tables of the list. Null if the value is something else. */
function tablesOf(reading, kind, value) {
    if (!value)
        return [];
    if (value.kind === 'tables')
        return value.items;
    reading.needs(value);
    const help = value.kind === 'array' && kind.name === 'VALIDATORS'
        ? 'a list of keys belongs below a [QUORUM_SET] header'
        : `start every entry with [[${kind.name}]], in double brackets`;
    if (value.kind === 'array' && value.items.some(isUnknown))
        value.items.forEach((item) => reading.needs(item));
    else
        reading.wrongType(kind.rule, kind.name, value, `[[${kind.name}]] entries`, help);
    return null;
}
/** A misspelt field counts as the one that was meant, so that it is not reported as missing too. */
function readFields(reading, kind, table) {
    const fields = {};
    for (const [name, { key, value }] of table.entries) {
        // Our own string is a quicker property name than the file's.
        const field = kind.fields[kind.fields.indexOf(name)];
        if (field) {
            const isUsable = value.kind === 'string' || isUnknown(value);
            if (!isUsable)
                reading.wrongType(kind.rule, name, value, 'a string', 'write one value in double quotes');
            fields[field] = isUsable ? value : { kind: 'broken', span: value.span };
            continue;
        }
        const meant = reading.suggest(SEP1_FIELDS.get(name) ?? name, kind.fields);
        if (meant)
            fields[meant] ??= value.kind === 'string' ? value : { kind: 'broken', span: value.span };
        if (value.kind === 'broken')
            continue;
        const help = meant ? `did you mean ${meant}?` : `an entry has only ${listed(kind.fields)}`;
        reading.refuse(kind.rule, key, `a [[${kind.name}]] entry has the unknown key ${shown(name)}`, help);
    }
    return fields;
}
/** stellar-core takes an empty string for a missing field. */
function isMissing(value) {
    return !value || (value.kind === 'string' && value.value === '');
}
function entries_textOf(value) {
    return value?.kind === 'string' && value.value !== '' ? intern(value.value) : undefined;
}
function readQuality(reading, value) {
    reading.needs(value);
    if (value?.kind !== 'string')
        return undefined;
    const quality = QUALITIES.find((name) => name === value.value.toUpperCase());
    if (quality !== value.value) {
        const meant = quality ?? reading.suggest(value.value, QUALITIES);
        const message = 'QUALITY must be CRITICAL, HIGH, MEDIUM or LOW, in capitals';
        reading.refuse('quality', value.span, message, meant && `did you mean "${meant}"?`);
    }
    return quality && { value: quality, span: value.span };
}

;// CONCATENATED MODULE: ./src/config/quorum/home-domains.ts


const HOME_DOMAINS = {
    name: 'HOME_DOMAINS',
    rule: 'home-domain',
    fields: ['HOME_DOMAIN', 'QUALITY'],
};
function readHomeDomains(reading, value) {
    const tables = tablesOf(reading, HOME_DOMAINS, value);
    const domains = { qualities: new Map(), isWhole: tables !== null && !reading.incomplete };
    for (const table of tables ?? []) {
        const fields = readFields(reading, HOME_DOMAINS, table);
        const name = entries_textOf(fields.HOME_DOMAIN);
        const quality = readQuality(reading, fields.QUALITY);
        if (name === undefined) {
            domains.isWhole = false;
            reading.needs(fields.HOME_DOMAIN);
            if (isMissing(fields.HOME_DOMAIN) && !reading.incomplete) {
                reading.refuse('home-domain', table.span, 'a [[HOME_DOMAINS]] entry has no HOME_DOMAIN', 'add it, or remove the entry');
            }
        }
        else if (domains.qualities.has(name)) {
            const span = fields.HOME_DOMAIN?.span ?? table.span;
            reading.refuse('home-domain', span, `the home domain ${shown(name)} is declared twice`, 'remove one of the two');
            if (domains.qualities.get(name)?.value !== quality?.value)
                domains.qualities.set(name, undefined);
        }
        else {
            domains.qualities.set(name, quality);
            if (!fields.QUALITY && !reading.incomplete) {
                const help = 'add QUALITY="CRITICAL", "HIGH", "MEDIUM" or "LOW"';
                reading.refuse('home-domain', table.span, `the home domain ${shown(name)} has no QUALITY`, help);
            }
        }
    }
    return domains;
}

;// CONCATENATED MODULE: ./src/config/quorum/validators.ts







const validators_VALIDATORS = {
    name: 'VALIDATORS',
    rule: 'invalid-validator',
    fields: ['NAME', 'HOME_DOMAIN', 'PUBLIC_KEY', 'ADDRESS', 'HISTORY', 'QUALITY'],
};
const REQUIRED = ['NAME', 'HOME_DOMAIN', 'PUBLIC_KEY'];
function needsRedundancy(quality) {
    return quality === 'CRITICAL' || quality === 'HIGH';
}
/** Reads `[[HOME_DOMAINS]]` and `[[VALIDATORS]]`, and adds the node itself where stellar-core does. */
class ValidatorList {
    reading;
    names;
    root;
    archives;
    members = [];
    qualities = [];
    /** False if a validator could not be placed. */
    isWhole;
    skipsRedundancy;
    domains;
    keys = new Set();
    undeclared = new Set();
    addsItself;
    constructor(reading, names, root, archives) {
        this.reading = reading;
        this.names = names;
        this.root = root;
        this.archives = archives;
        this.domains = readHomeDomains(reading, document_valueOf(root, 'HOME_DOMAINS'));
        for (const [homeDomain, quality] of this.domains.qualities) {
            if (quality)
                this.qualities.push({ value: quality.value, span: quality.span, homeDomain });
        }
        this.skipsRedundancy = flag(root, 'SKIP_HIGH_CRITICAL_VALIDATOR_CHECKS_FOR_TESTING') !== false;
        const list = document_valueOf(root, 'VALIDATORS');
        const tables = tablesOf(reading, validators_VALIDATORS, list);
        if (list && !tables)
            names.mayDefineMore(list);
        this.isWhole = tables !== null && !reading.incomplete;
        this.addsItself = list || !root.entries.has('QUORUM_SET') ? flag(root, 'NODE_IS_VALIDATOR') : false;
        for (const table of tables ?? [])
            this.readValidator(table);
        // With no quorum definition at all, that is the one thing to report.
        if (this.addsItself !== false && (list || root.entries.has('HOME_DOMAINS')))
            this.addSelf();
    }
    readValidator(table) {
        const { reading } = this;
        const fields = readFields(reading, validators_VALIDATORS, table);
        const name = entries_textOf(fields.NAME);
        // Built only for a message, since most validators need none.
        const subject = () => (name === undefined ? 'a validator' : shown(name));
        const missing = REQUIRED.filter((field) => isMissing(fields[field]));
        if (missing.length > 0 && !reading.incomplete) {
            reading.refuse('invalid-validator', table.span, `${subject()} lacks ${listed(missing)}`, `every entry needs ${listed(REQUIRED)}`);
        }
        const span = fields.PUBLIC_KEY?.span ?? table.span;
        const key = this.readIdentity(fields, name, span);
        const homeDomain = entries_textOf(fields.HOME_DOMAIN);
        reading.needs(fields.HOME_DOMAIN);
        const quality = this.qualityOf(fields, homeDomain, subject);
        const hasHistory = !isMissing(fields.HISTORY);
        if (key === undefined)
            return;
        if (hasHistory && name !== undefined && this.archives.has(name)) {
            const message = `the HISTORY of ${subject()} clashes with the table [HISTORY.${subject()}]`;
            reading.refuse('history-archive', fields.HISTORY?.span ?? span, message, 'remove or rename the table');
        }
        if (!hasHistory && quality && needsRedundancy(quality.value) && !this.skipsRedundancy && !reading.incomplete) {
            const help = 'add HISTORY="curl -sf https://…/{0} -o {1}", or lower the quality to MEDIUM';
            reading.refuse('history-archive', table.span, `${subject()} is ${quality.value}, so it needs HISTORY`, help);
        }
        if (homeDomain === undefined || !quality)
            this.isWhole = false;
        else
            this.members.push({ key, name, homeDomain, quality, hasHistory, span, isSelf: false });
    }
    /** The validator's key or a stand-in. Undefined for an entry that should not be there at all. */
    readIdentity(fields, name, span) {
        const { reading, names } = this;
        const { PUBLIC_KEY: keyValue, NAME: nameValue } = fields;
        const text = entryText(keyValue);
        const key = keyValue && text ? names.readKey(text, keyValue, name) : names.standIn(keyValue);
        const isRepeat = this.keys.has(key);
        const listsItself = key === names.self && this.addsItself && (names.nameByKey.has(key) || !this.root.entries.has('QUORUM_SET'));
        this.keys.add(key);
        if (listsItself || isRepeat) {
            const subject = name === undefined ? 'this entry' : shown(name);
            const [message, help] = listsItself
                ? [
                    `${subject} is this node itself, which must not be in [[VALIDATORS]]`,
                    'remove the entry: a validator adds itself to its NODE_HOME_DOMAIN',
                ]
                : [`${subject} repeats the key of ${names.describe(key)}`, 'correct the key, or remove one of the two entries'];
            reading.refuse('invalid-validator', span, message, help);
            if (name !== undefined)
                names.alias(key, name);
            if (isRepeat)
                this.isWhole = false;
            return undefined;
        }
        if (nameValue && name !== undefined)
            names.define(key, name, nameValue);
        else if (nameValue)
            names.mayDefineMore(nameValue);
        return key;
    }
    qualityOf(fields, homeDomain, subject) {
        const { reading, domains } = this;
        const own = readQuality(reading, fields.QUALITY);
        if (homeDomain === undefined)
            return own;
        if (domains.qualities.has(homeDomain)) {
            const declared = domains.qualities.get(homeDomain);
            if (!fields.QUALITY)
                return declared;
            if (fields.QUALITY.kind !== 'string')
                return undefined;
            const message = `${subject()} has a QUALITY, and so has its home domain ${shown(homeDomain)}`;
            reading.refuse('quality', fields.QUALITY.span, message, 'remove this one, even if the two agree');
            return own?.value === declared?.value ? declared : undefined;
        }
        if (own)
            this.qualities.push({ value: own.value, span: own.span, homeDomain });
        if (!fields.QUALITY) {
            const message = `the validators of ${shown(homeDomain)} need a quality, and no [[HOME_DOMAINS]] entry gives one`;
            this.reportUndeclared('quality', homeDomain, fields.HOME_DOMAIN?.span ?? this.root.span, message);
        }
        return own;
    }
    reportUndeclared(rule, domain, span, message) {
        const { reading, domains, undeclared } = this;
        if (!domains.isWhole || undeclared.has(domain))
            return;
        undeclared.add(domain);
        if (reading.isFragment && domains.qualities.size === 0) {
            const fragment = 'this fragment has no [[HOME_DOMAINS]] to give the qualities, so its quorum set was not analysed';
            if (undeclared.size === 1)
                reading.doubt('config-fragment', span, fragment, 'check the whole config that it becomes part of');
            return;
        }
        const meant = reading.suggest(domain, domains.qualities.keys());
        const declare = `declare ${shown(domain)} in [[HOME_DOMAINS]], with a QUALITY`;
        reading.refuse(rule, span, message, meant ? `${declare}; or did you mean ${shown(meant)}?` : declare);
    }
    addSelf() {
        const { reading, root } = this;
        const isValidator = document_valueOf(root, 'NODE_IS_VALIDATOR');
        const value = document_valueOf(root, 'NODE_HOME_DOMAIN');
        const homeDomain = entries_textOf(value);
        const quality = homeDomain === undefined ? undefined : this.domains.qualities.get(homeDomain);
        const span = (value ?? isValidator ?? root).span;
        if (this.addsItself && homeDomain !== undefined && quality) {
            this.members.push({ key: this.names.self, homeDomain, quality, hasHistory: false, span, isSelf: true });
            return;
        }
        this.isWhole = false;
        reading.needs(isValidator);
        reading.needs(value);
        if (!this.addsItself || reading.incomplete)
            return;
        if (isMissing(value)) {
            const help = 'set NODE_HOME_DOMAIN above the first table header, and declare that domain in [[HOME_DOMAINS]]';
            reading.refuse('home-domain', span, 'this node is a validator, so it needs a NODE_HOME_DOMAIN to add itself to', help);
        }
        else if (homeDomain !== undefined && !this.domains.qualities.has(homeDomain)) {
            this.reportUndeclared('home-domain', homeDomain, span, `this node's home domain ${shown(homeDomain)} is not declared`);
        }
    }
}

;// CONCATENATED MODULE: ./src/config/quorum/generated.ts





const MIN_REDUNDANCY = 3;
/** The normalized set that stellar-core generates. Null if the list has a hole or a contradiction, or is empty. */
function generateQuorumSet(reading, list) {
    if (!list.isWhole)
        return null;
    const groups = groupByDomain(list.members);
    const mixed = groups.filter((group) => !checkGroup(reading, group, list.skipsRedundancy));
    if (mixed.length > 0)
        return null;
    let lower;
    for (const quality of QUALITIES.toReversed()) {
        const innerQuorumSets = groups.filter(([first]) => first.quality.value === quality).map(domainSet);
        if (innerQuorumSets.length === 0)
            continue;
        if (lower)
            innerQuorumSets.push(lower);
        const entries = innerQuorumSets.length;
        lower = {
            threshold: quality === 'CRITICAL' ? entries : byzantineMajority(entries),
            validators: [],
            innerQuorumSets,
        };
    }
    return lower ? normalize(lower) : null;
}
/** Runs of one domain, once sorted by quality and then domain. A domain of mixed quality may be one run or several. */
function groupByDomain(members) {
    const rank = (member) => QUALITIES.indexOf(member.quality.value);
    const byDomain = (a, b) => Number(a.homeDomain > b.homeDomain) - Number(a.homeDomain < b.homeDomain);
    const groups = [];
    for (const member of members.toSorted((a, b) => rank(a) - rank(b) || byDomain(a, b))) {
        const last = groups.at(-1);
        if (last?.[0].homeDomain === member.homeDomain)
            last.push(member);
        else
            groups.push([member]);
    }
    return groups;
}
function domainSet(group) {
    return { threshold: simpleMajority(group.length), validators: group.map(({ key }) => key), innerQuorumSets: [] };
}
/** False if the group has no one quality. */
function checkGroup(reading, group, skipsRedundancy) {
    const { homeDomain, quality } = group[0];
    const odd = group.find((member) => member.quality.value !== quality.value);
    if (odd) {
        const message = `${shown(homeDomain)} has both ${quality.value} and ${odd.quality.value} validators`;
        reading.refuse('quality', odd.quality.span, message, 'give the domain one quality, in [[HOME_DOMAINS]]');
        return false;
    }
    if (needsRedundancy(quality.value) && group.length < MIN_REDUNDANCY && !skipsRedundancy) {
        const self = group.some(({ isSelf }) => isSelf) ? ', this node included' : '';
        const message = `${shown(homeDomain)} is ${quality.value}, which takes ${MIN_REDUNDANCY} validators, and has ${group.length}${self}`;
        const help = `add ${count(MIN_REDUNDANCY - group.length, 'validator')} to it, or lower its quality to MEDIUM`;
        reading.refuse('quality', quality.span, message, help);
    }
    return true;
}

;// CONCATENATED MODULE: ./src/config/quorum/manual.ts




const MAX_LEVELS = 4;
const DEFAULT_PERCENT = 67;
function titleOf(path) {
    return `[${shown(['QUORUM_SET', ...path].join('.'))}]`;
}
function readManualSet(reading, names, value) {
    const reader = new ManualReader(reading, names);
    if (value.kind !== 'table') {
        reading.needs(value);
        reading.wrongType('invalid-quorum-set', 'QUORUM_SET', value, 'a table', 'write [QUORUM_SET], in single brackets');
        return { set: null, tables: [], validators: [] };
    }
    const set = reader.readTable(value, []);
    const validators = reader.resolveEntries();
    return { set: reader.isWhole ? set : null, tables: reader.tables, validators };
}
class ManualReader {
    reading;
    names;
    isWhole = true;
    tables = [];
    slots = [];
    constructor(reading, names) {
        this.reading = reading;
        this.names = names;
    }
    refuse(span, message, help) {
        this.isWhole = false;
        this.reading.refuse('invalid-quorum-set', span, message, help);
    }
    unusable(subject, value, expected, help) {
        this.isWhole = false;
        this.reading.needs(value);
        this.reading.wrongType('invalid-quorum-set', subject, value, expected, help);
    }
    readTable(table, path) {
        const set = { threshold: 0, validators: [], innerQuorumSets: [] };
        if (path.length > MAX_LEVELS) {
            const message = `${titleOf(path)} lies ${path.length} levels below [QUORUM_SET], and at most ${MAX_LEVELS} can`;
            this.refuse(table.span, message, 'move its entries up a level');
            return set;
        }
        const percent = this.readPercent(document_valueOf(table, 'THRESHOLD_PERCENT'));
        const record = { path, entries: 0, threshold: 0, percent, header: table.header, span: table.span };
        this.tables.push(record);
        const isLeaf = ![...table.entries.values()].some(({ value }) => value.kind === 'table');
        let mayHaveMore = this.reading.incomplete;
        for (const [name, entry] of table.entries) {
            const { value } = entry;
            if (name === 'THRESHOLD_PERCENT')
                continue;
            if (name === 'VALIDATORS') {
                this.readList(value, set.validators, isLeaf && path.length > 0 ? path.join('.') : undefined);
                mayHaveMore ||= value.kind !== 'array';
            }
            else if (value.kind === 'table') {
                set.innerQuorumSets.push(this.readTable(value, [...path, name]));
            }
            else {
                this.readStrayKey(name, entry, path);
                mayHaveMore = true;
            }
        }
        record.entries = set.validators.length + set.innerQuorumSets.length;
        set.threshold = record.threshold = thresholdOfPercent(record.entries, percent?.value ?? DEFAULT_PERCENT);
        if (record.entries === 0 && !mayHaveMore) {
            this.refuse(table.span, `${titleOf(path)} is empty`, 'list its nodes in VALIDATORS, or remove it');
        }
        return set;
    }
    readPercent(value) {
        if (!value)
            return undefined;
        if (value.kind !== 'integer') {
            this.unusable('THRESHOLD_PERCENT', value, 'a whole number', 'write it like 67, with no quotes or decimals');
        }
        else if (value.value < 1 || value.value > 100) {
            const help = 'it is the share of the entries that must agree; the default is 67';
            this.refuse(value.span, `THRESHOLD_PERCENT must be from 1 to 100, not ${value.value}`, help);
        }
        else {
            return { value: value.value, span: value.span };
        }
        return undefined;
    }
    readList(value, list, innerSet) {
        if (value.kind !== 'array') {
            this.names.mayDefineMore(value);
            return this.unusable('VALIDATORS in a quorum set', value, 'a list of strings', 'write VALIDATORS=["G… name", "$name"]');
        }
        for (const item of value.items) {
            // A placeholder without quotes may stand for any number of entries.
            if (entryText(item) === undefined)
                this.unusable('an entry of VALIDATORS', item, 'a string');
            this.slots.push({ value: item, list, position: list.length, innerSet });
            list.push('');
        }
    }
    readStrayKey(name, { key, value }, path) {
        this.isWhole = false;
        this.reading.needs(value);
        if (isUnknown(value))
            return;
        if (value.kind === 'tables') {
            const title = titleOf([...path, name]);
            return this.refuse(key, `[${title}] is a list of tables, and an inner set is one table`, `write ${title}`);
        }
        const meant = /^threshold/i.test(name)
            ? 'THRESHOLD_PERCENT'
            : this.reading.suggest(name, ['THRESHOLD_PERCENT', 'VALIDATORS']);
        const help = meant ? `did you mean ${meant}?` : 'a set has only THRESHOLD_PERCENT, VALIDATORS and inner sets';
        this.refuse(key, `${titleOf(path)} has the unknown key ${shown(name)}`, help);
    }
    /** Takes keys before `$names`, since stellar-core visits the tables in no fixed order. */
    resolveEntries() {
        const { names, reading } = this;
        const isAlias = ({ value }) => entryText(value)?.startsWith('$') === true;
        const definitions = new Map();
        const validators = new Map();
        for (const slot of [...this.slots.filter((slot) => !isAlias(slot)), ...this.slots.filter(isAlias)]) {
            const { value, innerSet } = slot;
            const text = entryText(value) ?? '';
            const [keyText, name] = splitEntry(text);
            let key = validators.has(keyText) ? keyText : names.readEntry(value);
            if (!isAlias(slot) && name !== undefined) {
                names.alias(key, name);
                definitions.set(`$${name}`, slot);
            }
            const definition = definitions.get(text);
            if (definition && definition.list !== slot.list) {
                const message = `${shown(text)} is defined in another table of the quorum set, which stellar-core may read later`;
                reading.doubt('name-order', value.span, message, 'define the name in NODE_NAMES');
            }
            if (validators.has(key)) {
                const message = `${names.describe(key)} is in the quorum set twice`;
                reading.refuse('invalid-quorum-set', value.span, message, 'list each validator once, in one set');
                key = names.standIn();
            }
            slot.list[slot.position] = key;
            if (!isStandIn(key))
                validators.set(key, { key, name: names.nameByKey.get(key), innerSet, span: value.span });
        }
        return [...validators.values()].sort((a, b) => a.span.start - b.span.start);
    }
}

;// CONCATENATED MODULE: ./src/config/quorum/safety.ts








const MAX_VALIDATORS = 1000;
/** stellar-core's checks on the quorum set as a whole. */
class SafetyChecks {
    reading;
    anchor;
    setting;
    /** The refusals that UNSAFE_QUORUM waives. */
    unsafe = [];
    failureSafety = null;
    constructor(reading, anchor, 
    /** FAILURE_SAFETY as written. */
    setting) {
        this.reading = reading;
        this.anchor = anchor;
        this.setting = setting;
    }
    /** A hand-written set is checked as written, before it is normalized. */
    checkManual(set, tables) {
        const entries = entryCount(set);
        const minimum = byzantineMajority(entries);
        this.checkSize(set);
        this.checkFailureSafety(set, minimum, `${tables[0].percent?.value ?? 67}% of ${entries} is ${set.threshold}`);
        for (const { path, entries, threshold, percent, span } of tables) {
            const isTop = path.length === 0;
            const needed = isTop ? minimum : simpleMajority(entries);
            if (threshold >= needed)
                continue;
            const reason = isTop ? 'more than two thirds' : 'a majority';
            this.unsafe.push({
                rule: 'low-threshold',
                span: percent?.span ?? span,
                label: `${threshold} of ${entries}`,
                message: `${titleOf(path)} needs only ${threshold} of ${entries}, and stellar-core asks for ${needed}, ${reason}`,
                help: `THRESHOLD_PERCENT=${percentFor(entries, needed)} gives ${needed} of ${entries}`,
            });
        }
    }
    checkGenerated(set, members) {
        const entries = entryCount(set);
        const isOneDomain = members.every(({ homeDomain }) => homeDomain === members[0].homeDomain);
        const minimum = isOneDomain && set.innerQuorumSets.length === 0 ? simpleMajority(entries) : byzantineMajority(entries);
        this.checkSize(set);
        this.checkFailureSafety(set, minimum, `the generated set needs ${set.threshold} of its ${topLevel(entries)}`);
        const archived = new Set(members.filter(({ hasHistory }) => hasHistory).map(({ key }) => key));
        if (satisfies(set, (key) => !archived.has(key))) {
            this.unsafe.push({
                rule: 'history-archive',
                span: members.find(({ hasHistory, isSelf }) => !hasHistory && !isSelf)?.span ?? this.anchor,
                message: `a quorum can form without any validator that has HISTORY (${archived.size} of ${members.length} have it)`,
                help: 'add HISTORY to more validators, so that every quorum holds one that publishes an archive',
            });
        }
        if (members.some(({ isSelf }) => isSelf) && members.every(({ quality }) => quality.value === 'LOW')) {
            const message = 'every validator is LOW, and a node that validates needs one above that';
            this.reading.refuse('quality', members[0].quality.span, message, 'raise a home domain to MEDIUM');
        }
    }
    /** stellar-core compares the two sets as text, so the order counts. */
    checkOverride(manual, generated, span) {
        if ([manual, generated].some((set) => listedNodes(set).some(isStandIn)))
            return;
        const help = 'remove [QUORUM_SET] to use the generated set, or remove [[VALIDATORS]] to keep this one';
        const isSame = canonicalForm(manual) === canonicalForm(generated);
        if (!isSame || !everySet(manual, hasSortedKeys)) {
            const difference = isSame ? 'has its keys in another order than' : 'differs from';
            const message = `[QUORUM_SET] ${difference} the set that [[VALIDATORS]] generates, and would override it`;
            this.unsafe.push({ rule: 'quorum-override', span, message, help });
        }
        else if (!everySet(manual, (set) => set.innerQuorumSets.length < 2)) {
            const message = '[QUORUM_SET] matches the generated set only if stellar-core reads its inner sets in the same order';
            this.unsafe.push({ rule: 'name-order', span, message, help });
        }
    }
    checkSize(set) {
        const size = listedNodes(set).length;
        if (size <= MAX_VALIDATORS)
            return;
        const message = `the quorum set has ${size} validators, and stellar-core takes at most ${MAX_VALIDATORS}`;
        this.reading.refuse('invalid-quorum-set', this.anchor, message, `remove ${size - MAX_VALIDATORS} of them`);
    }
    checkFailureSafety(set, minimum, arithmetic) {
        const { reading, setting } = this;
        if (setting && setting.kind !== 'integer') {
            reading.undecided = true;
            return;
        }
        const entries = entryCount(set);
        const isDefault = !setting || setting.value === -1;
        const value = isDefault ? entries - minimum : setting.value;
        const blocking = closestBlockingSize(set);
        const place = isDefault ? { span: this.anchor, label: `${set.threshold} of ${entries}` } : { span: setting.span };
        const tolerance = blocking === 1 ? 'no node may fail' : `${count(blocking, 'failure')} can halt this node`;
        const lower = `set FAILURE_SAFETY=${blocking - 1}`;
        const widen = 'add validators, or relax a threshold that needs every entry';
        this.failureSafety = value;
        if (value >= blocking) {
            const message = `FAILURE_SAFETY is ${value}${isDefault ? ' by default' : ''}, but ${arithmetic}, so ${tolerance}`;
            const help = blocking > 1 ? `${lower}, or add validators` : widen;
            // A lower value may be set where we cannot see it.
            if (reading.mayHideOptions && isDefault)
                this.unsafe.push({ rule: 'failure-safety', ...place, message, help });
            else
                reading.add({ rule: 'failure-safety', ...place, message, help }, true);
        }
        else if (value === 0) {
            let message = 'FAILURE_SAFETY is 0, which plans for no failure at all';
            if (isDefault)
                message = `FAILURE_SAFETY works out as 0, since the set has only ${topLevel(entries)}`;
            if (blocking === 1)
                message = `${arithmetic}, so no node may fail and FAILURE_SAFETY is 0`;
            let help = entries < 4
                ? 'surviving one failure takes 4 entries at the top, or inner sets that can each spare a node'
                : widen;
            if (blocking > 1 && set.threshold >= minimum)
                help = `this set survives ${count(blocking - 1, 'failed node')}: ${lower}`;
            this.unsafe.push({ rule: 'failure-safety', ...place, message, help });
        }
    }
}
function topLevel(entries) {
    return count(entries, 'top-level entry', 'top-level entries');
}
function everySet(set, holds) {
    return holds(set) && set.innerQuorumSets.every((inner) => everySet(inner, holds));
}
function hasSortedKeys({ validators }) {
    const keys = validators.filter((key) => key !== SELF);
    return keys.every((key, i) => i === 0 || compareKeys(keys[i - 1], key) < 0);
}

;// CONCATENATED MODULE: ./src/config/reading.ts


const MAX_PROBLEMS_PER_RULE = 50;
const MAX_SUGGESTIONS = 200;
/** What has come up so far while reading one config. */
class reading_Reading {
    isFragment;
    /** stellar-core would not start. */
    refused = false;
    /** Whether it starts depends on something that is not in the text. */
    undecided = false;
    /** Part of the quorum definition was lost, so nothing follows from what it seems to lack. */
    incomplete = false;
    /** There may be top-level options that we cannot see. */
    mayHideOptions;
    /** Where a template hides a part of the quorum definition. */
    hidden = [];
    kept = [];
    counts = new Map();
    suggestions = 0;
    constructor(isFragment) {
        this.isFragment = isFragment;
        this.mayHideOptions = isFragment;
    }
    refuse(rule, span, message, help) {
        this.add({ rule, span, message, help }, true);
    }
    /** A warning about something that may keep stellar-core from starting. */
    doubt(rule, span, message, help) {
        this.undecided = true;
        this.add({ rule, span, message, help }, false);
    }
    add(flaw, refuses) {
        this.refused ||= refuses;
        this.keep(flaw, refuses);
    }
    /** Reports a flaw without deciding `starts`, which passes over unknown options. */
    keep(flaw, refuses) {
        const count = (this.counts.get(flaw.rule) ?? 0) + 1;
        this.counts.set(flaw.rule, count);
        if (count <= MAX_PROBLEMS_PER_RULE)
            this.kept.push({ ...flaw, refuses });
    }
    /** Refuses a value of the wrong type, unless its type is not known. */
    wrongType(rule, subject, value, expected, help) {
        if (!isUnknown(value))
            this.refuse(rule, value.span, `${subject} must be ${expected}, not ${KIND_NAMES[value.kind]}`, help);
    }
    /** Notes that the quorum set depends on this value, in case a template decides it. */
    needs(value) {
        if (value?.kind === 'open')
            this.hidden.push(value.span);
    }
    /** The search is slow, so a file full of nonsense gets only so many. */
    suggest(word, candidates) {
        return word.length <= 100 && ++this.suggestions <= MAX_SUGGESTIONS ? suggest(word, candidates) : undefined;
    }
    /** In the order of the text. */
    problems() {
        const problems = this.kept.toSorted((a, b) => a.span.start - b.span.start);
        for (const [rule, count] of this.counts) {
            const last = problems.findLast((problem) => problem.rule === rule);
            if (last && count > MAX_PROBLEMS_PER_RULE)
                last.label = `${count - MAX_PROBLEMS_PER_RULE} more are not shown`;
        }
        return problems;
    }
}

// EXTERNAL MODULE: ./node_modules/toml/lib/parser.js
var parser = __nccwpck_require__(4613);
var parser_default = /*#__PURE__*/__nccwpck_require__.n(parser);
;// CONCATENATED MODULE: ./src/config/toml/literal.ts
// The only module that knows `toml`. Its parser is undocumented, so the version is pinned and a test holds the contract.
// @ts-expect-error The package has types for its main module only.


function toLiteral({ type, value }) {
    if (type === 'String')
        return { kind: 'string', value: value };
    // The parser lets 2^63 through, which does not fit.
    if (type === 'Integer')
        return value === 2n ** 63n ? undefined : { kind: 'integer', value: Number(value) };
    if (type === 'Float')
        return { kind: 'float', value: value };
    if (type === 'Boolean')
        return { kind: 'boolean', value: value };
    return /Date|Time/.test(type) ? { kind: 'date' } : undefined;
}
/** A string, number, boolean or date, as written. Undefined if it is none: `toml`'s own errors can quote a secret. */
const parseLiteral = memoize((text) => {
    try {
        const [assignment] = parser_default().parse(`v=${text}`, { bigint: true });
        return toLiteral(assignment.value);
    }
    catch {
        return undefined;
    }
});

;// CONCATENATED MODULE: ./src/config/toml/scanner.ts



const MAX_DEPTH = 32;
const BARE_KEY = /[^.=[\]# \t\n]*/y;
const BARE_VALUE = /\d{4}-\d\d-\d\d \d[^\s,\]}#]*|[^ \t\r\n,\]}#]*/y;
const STRING_CONTENT = { '"': /[^"\\\n]*/y, "'": /[^'\n]*/y };
const LINE_END = /[ \t]*(?:#|\r?\n|$)/y;
const STATEMENT = /[ \t]*(?:\[\[?[ \t]*[A-Za-z\uffff]|[\w.-]+[ \t]*=|"[\w.-]+"[ \t]*=)/y;
// cpptoml is stricter than TOML about exponents and dates.
const PADDED_EXPONENT = /e[+-]?0[\d_]/i;
const DATE_WITH_SECONDS = /^(?:[\d-]{10}|(?:[\d-]{10}[T ])?\d\d:\d\d:[\d.]+(?:Z|[+-]\d\d:\d\d)?)$/;
/** Reads keys and literals the way cpptoml does. Throws a Mistake where it cannot go on. */
class Scanner {
    text;
    report;
    at = 0;
    constructor(text, 
    /** Takes the mistakes that leave the meaning clear. */
    report) {
        this.text = text;
        this.report = report;
    }
    get next() {
        return this.text.charAt(this.at);
    }
    from(start) {
        return { start, end: this.at };
    }
    /** The rest of the line, or its last character where nothing is left. */
    restOfLine(start = this.at) {
        let end = this.lineEnd(start);
        if (this.text[end - 1] === '\r')
            end--;
        return { start: Math.max(0, Math.min(start, end - 1)), end };
    }
    lineEnd(start = this.at) {
        const end = this.text.indexOf('\n', start);
        return end < 0 ? this.text.length : end;
    }
    sees(pattern, at = this.at) {
        pattern.lastIndex = at;
        return pattern.test(this.text);
    }
    atLineEnd(at = this.at) {
        return this.text[at] === '\n' || this.sees(LINE_END, at);
    }
    atStatement() {
        return this.sees(STATEMENT);
    }
    skipSpaces() {
        while (this.next === ' ' || this.next === '\t')
            this.at++;
    }
    /** Skips spaces, comments and line ends. */
    skipBlanks() {
        for (;;) {
            const next = this.next;
            if (next === '\n' || next === ' ' || next === '\t')
                this.at++;
            else if (next === '\r' && this.text[this.at + 1] === '\n')
                this.at += 2;
            else if (next === '#')
                this.at = this.lineEnd();
            else
                return;
        }
    }
    /** A dotted key, and the spaces after it. */
    keyPath() {
        const path = [this.key()];
        for (this.skipSpaces(); this.next === '.'; this.skipSpaces()) {
            this.at++;
            path.push(this.key());
            if (path.length > MAX_DEPTH)
                throw new LimitError(path[0].span, `a key has more than ${MAX_DEPTH} parts`);
        }
        return path;
    }
    key() {
        this.skipSpaces();
        const start = this.at;
        const name = this.next === '"' || this.next === "'" ? this.singleLineString() : this.take(BARE_KEY);
        if (this.at === start)
            throw new Mistake(this.restOfLine(), 'a name is missing here');
        return { name, span: this.from(start) };
    }
    take(pattern) {
        const start = this.at;
        if (this.sees(pattern))
            this.at = pattern.lastIndex;
        return this.text.slice(start, this.at);
    }
    string() {
        const start = this.at;
        const quotes = this.next === '"' ? '"""' : "'''";
        const value = this.text.startsWith(quotes, start) ? this.multiLineString(quotes) : this.singleLineString();
        const span = this.from(start);
        return value.includes(HOLE) ? { kind: 'open', span, text: value } : { kind: 'string', value, span };
    }
    singleLineString() {
        const start = this.at;
        const quote = this.text[this.at++];
        let content = this.take(STRING_CONTENT[quote]);
        const hasEscapes = this.next === '\\';
        while (this.next === '\\' && this.text[this.at + 1] !== '\n') {
            this.at += 2;
            content += this.text.slice(this.at - 2, this.at) + this.take(STRING_CONTENT[quote]);
        }
        if (this.next !== quote) {
            this.at = start;
            throw new Mistake(this.restOfLine(), 'this string is not closed', `end it with ${quote} on the same line`);
        }
        this.at++;
        return hasEscapes ? this.unescape(content, this.from(start)) : content;
    }
    multiLineString(quotes) {
        const start = this.at;
        const hasEscapes = quotes === '"""';
        let end = start + 3;
        while (!this.text.startsWith(quotes, end)) {
            if (end >= this.text.length) {
                throw new Mistake({ start, end: start + 3 }, 'this multi-line string is not closed', `end it with ${quotes}`);
            }
            end += hasEscapes && this.text[end] === '\\' ? 2 : 1;
        }
        this.at = end + 3;
        // cpptoml drops the first line break even where text comes before it.
        const content = this.text.slice(start + 3, end).replaceAll('\r\n', '\n');
        if (!hasEscapes)
            return content.replace('\n', '');
        const joined = content.replace(/\\[ \t]*\n\s*|(\\.)/g, '$1');
        const isFirstLineJoined = content.split('\n', 1)[0].trimEnd().endsWith('\\');
        return this.unescape(isFirstLineJoined ? joined : joined.replace('\n', ''), this.from(start));
    }
    unescape(content, span) {
        let isUnsupported = false;
        // cpptoml takes any character as it is, so `toml` is asked about the escapes alone.
        const value = content.replace(/\\(?:U\w{8}|u\w{4}|x\w{2}|[^])/g, (escape) => {
            const literal = parseLiteral(`"${escape}"`);
            if (literal?.kind !== 'string') {
                const help = 'write a backslash as \\\\, or put the string in single quotes';
                throw new Mistake(span, 'this string has a backslash that starts no valid escape', help);
            }
            isUnsupported ||= escape[1] === 'e' || escape[1] === 'x';
            return literal.value.replace(HOLE, '\ufffd');
        });
        if (isUnsupported) {
            this.report(new Mistake(span, 'stellar-core does not know the escapes \\e and \\x', 'write them as \\u00XX'));
        }
        return value;
    }
    /** A number, a boolean, a date or a placeholder. */
    bareValue() {
        const start = this.at;
        const word = this.take(BARE_VALUE);
        const span = this.from(start);
        if (word.includes(HOLE))
            return { kind: 'open', span };
        if (word === '')
            throw new Mistake(this.restOfLine(), 'a value is missing here');
        const literal = word.length <= 400 ? parseLiteral(word) : undefined;
        const isUnsupported = (literal?.kind === 'float' && PADDED_EXPONENT.test(word)) ||
            (literal?.kind === 'date' && !DATE_WITH_SECONDS.test(word));
        if (literal && !isUnsupported)
            return { ...literal, span };
        throw describeBadValue(word, span);
    }
}
function describeBadValue(word, span) {
    if (/^(?:true|false|yes|no|on|off)$/i.test(word)) {
        return new Mistake(span, 'this is not a TOML boolean', 'write true or false, in lower case');
    }
    if (/^[+-]?\d[\d_.e+-]*%?$/.test(word)) {
        return new Mistake(span, 'this is not a valid number', 'write at most 18 digits, with no leading zero and no unit');
    }
    if (/^[\u2018\u201c\u201d]/.test(word)) {
        return new Mistake(span, 'this string is in typographic quotes', 'use straight quotes: "');
    }
    return new Mistake(span, 'this value is not a string, number, boolean or list', 'put text in double quotes');
}

;// CONCATENATED MODULE: ./src/config/toml/values.ts



const MAX_VALUES = 50_000;
/** Reads whole values: literals, lists and inline tables. */
class ValueReader extends Scanner {
    values = 0;
    count() {
        if (++this.values > MAX_VALUES) {
            throw new LimitError(this.restOfLine(), `the config has more than ${MAX_VALUES} values and tables`);
        }
    }
    value(depth = 0) {
        this.count();
        if (depth > MAX_DEPTH)
            throw new LimitError(this.restOfLine(), `a value is nested more than ${MAX_DEPTH} deep`);
        const next = this.next;
        if (next === '"' || next === "'")
            return this.string();
        if (next === '[')
            return this.array(depth);
        return next === '{' ? this.inlineTable(depth) : this.bareValue();
    }
    /** The `=` after a key, and the spaces after that. */
    equalsSign(path) {
        if (this.next !== '=') {
            const line = this.restOfLine(path[0].span.start);
            const written = this.text.slice(line.start, line.end);
            let help = /^\w+ ?:/.test(written) ? 'write = in place of :' : undefined;
            if (/^(?:;|\/\/)/.test(written))
                help = 'start a comment with #';
            const message = 'this line is not KEY=value, a [TABLE] header or a # comment';
            throw new Mistake(line, message, help);
        }
        this.at++;
        this.skipSpaces();
    }
    array(depth) {
        const start = this.at++;
        const items = [];
        const unclosed = () => new Mistake({ start, end: start + 1 }, 'this list is not closed', 'end it with ]');
        this.skipBlanks();
        while (this.next !== ']') {
            if (this.next === '' || (this.next !== '[' && this.atStatement()))
                throw unclosed();
            if (this.atHeader())
                throw unclosed();
            const item = this.value(depth + 1);
            items.push(item);
            this.skipBlanks();
            const next = this.next;
            if (next === ',') {
                this.at++;
                this.skipBlanks();
            }
            else if (next === ']' || this.endsListByAccident(item)) {
                break;
            }
            else if (/["'{\d\uffff]/.test(next) && this.at > item.span.end) {
                this.report(new Mistake(item.span, 'a comma is missing after this entry', 'put a comma between entries'));
            }
            else if (next === '' || this.atStatement()) {
                throw unclosed();
            }
            else {
                throw new Mistake(this.restOfLine(), 'a list entry must be followed by a comma or ]');
            }
        }
        this.at++;
        this.checkOneType(items);
        const span = this.from(start);
        const tables = items.filter((item) => item.kind === 'table');
        const isTableList = tables.length > 0 && tables.length === items.length;
        return isTableList ? { kind: 'tables', span, items: tables, inline: true } : { kind: 'array', span, items };
    }
    atHeader() {
        return this.next === '[' && this.sees(/\[\[?[A-Z]/y);
    }
    /** After a literal, cpptoml takes any one character but a comma for the closing bracket. */
    endsListByAccident(last) {
        return !isContainer(last) && /[!-~]/.test(this.next) && this.atLineEnd(this.at + 1);
    }
    checkOneType(items) {
        const known = items.filter((item) => item.kind !== 'open');
        const first = known[0]?.kind;
        const odd = known.find(({ kind }) => kind !== first && !(first === 'float' && kind === 'integer'));
        if (!odd)
            return;
        const message = 'this list mixes values of different types, which stellar-core does not accept';
        this.report(new Mistake(odd.span, message, 'give every entry the type of the first'));
        items[items.indexOf(odd)] = { kind: 'broken', span: odd.span };
    }
    inlineTable(depth) {
        const start = this.at;
        const table = emptyTable({ start, end: start + 1 });
        let isOneLine = true;
        const skip = () => {
            this.skipSpaces();
            isOneLine &&= !this.atLineEnd();
            this.skipBlanks();
        };
        do {
            this.at++;
            skip();
            if (this.next === '}' || this.next === '')
                break;
            const path = this.keyPath();
            this.equalsSign(path);
            values_assign(table, path, this.value(depth + 1));
            skip();
        } while (this.next === ',');
        if (this.next !== '}')
            throw new Mistake(table.span, 'this inline table is not closed', 'end it with }');
        if (!isOneLine) {
            const message = 'stellar-core does not accept an inline table over several lines';
            this.report(new Mistake(table.span, message, 'put it on one line, or give it a [TABLE] header'));
        }
        this.at++;
        table.span = this.from(start);
        return table;
    }
}
/** The table that the last part of a dotted key goes into. */
function parentOf(table, path) {
    let parent = table;
    for (let i = 0; i < path.length - 1; i++) {
        const { name, span } = path[i];
        const child = document_valueOf(parent, name) ?? emptyTable(span);
        if (child.kind !== 'table')
            throw new Mistake(span, `${shown(name)} already has a value, so it cannot be a table`);
        if (!parent.entries.has(name))
            parent.entries.set(name, { key: span, value: child });
        parent = child;
    }
    return parent;
}
function setTwice({ name, span }, help = 'remove one of the two') {
    return new Mistake(span, `${shown(name)} is set twice`, help);
}
function values_assign(table, path, value) {
    const parent = parentOf(table, path);
    const key = path[path.length - 1];
    if (parent.entries.has(key.name))
        throw setTwice(key);
    addEntry(parent, key, value);
}

;// CONCATENATED MODULE: ./src/config/toml/parse.ts




/**
 * Parses as stellar-core's cpptoml does, but goes on after a mistake and notes what was lost to it. A mistake in text
 * that a template decides is not reported, since the rendered file may well be right. Throws a LimitError only.
 */
function parseToml(text, report, template = NO_TEMPLATE) {
    return new Parser(text, report, template).parse();
}
class Parser {
    report;
    template;
    document = { root: emptyTable({ start: 0, end: 0 }), gaps: [] };
    reader;
    table = this.document.root;
    section;
    /** The mistakes of the statement being read. */
    mistakes = [];
    constructor(text, report, template) {
        this.report = report;
        this.template = template;
        this.reader = new ValueReader(text, (mistake) => this.mistakes.push(mistake));
    }
    parse() {
        const { reader, document, mistakes } = this;
        for (reader.skipBlanks(); reader.next !== ''; reader.skipBlanks()) {
            const start = reader.at;
            if (this.table === document.root && !isTemplated(this.template, { start, end: start + 1 })) {
                document.firstStatement ??= start;
            }
            if (reader.next === '[')
                this.header();
            else
                this.assignment();
            if (mistakes.length === 0)
                continue;
            if (!isTemplated(this.template, reader.from(start)) || this.isCertain(start))
                mistakes.forEach(this.report);
            mistakes.length = 0;
        }
        return document;
    }
    /** Whether the statement is wrong however its placeholders are filled: they all lie in strings, or in a comment. */
    isCertain(start) {
        const span = this.reader.from(start);
        const outsideStrings = this.reader.text.slice(start, span.end).replace(/"[^"\n]*"?|#.*/g, '');
        return !isConditional(this.template, span) && !outsideStrings.includes(HOLE);
    }
    gap(start, isHeader) {
        const span = this.reader.from(start);
        const isOpen = isTemplated(this.template, span) && (this.mistakes.length === 0 || !this.isCertain(start));
        this.document.gaps.push({ span, cause: isOpen ? 'template' : 'syntax', section: this.section, isHeader });
    }
    /** Notes the mistake, and moves to the end of the last line that cannot start a statement. */
    recover(error, start) {
        if (!(error instanceof Mistake))
            throw error;
        const { reader } = this;
        reader.count();
        const isConflict = reader.sees(/<{7}|={7}|>{7}/y, start);
        this.mistakes.push(isConflict ? new Mistake(reader.restOfLine(start), 'a merge conflict is left here', 'resolve it') : error);
        // A list that is not closed ends where the next statement starts.
        if (reader.at > reader.lineEnd(start) && reader.atStatement()) {
            reader.at = reader.text.lastIndexOf('\n', reader.at);
        }
        // A line that a placeholder has put out of shape says nothing about the lines below it.
        const line = reader.text.slice(start, reader.lineEnd());
        const isPlaceholderLine = line.startsWith(HOLE) || (line.includes(HOLE) && !line.includes('['));
        let end;
        do {
            end = reader.at = reader.lineEnd();
            reader.skipBlanks();
        } while (reader.next !== '' && !reader.atStatement() && !isPlaceholderLine);
        reader.at = end;
    }
    endOfLine() {
        const { reader } = this;
        if (reader.atLineEnd())
            return;
        reader.skipSpaces();
        const help = 'put each setting on its own line, and start a comment with #';
        throw new Mistake(reader.restOfLine(), 'there is text after the end of this statement', help);
    }
    header() {
        const { reader } = this;
        const start = reader.at;
        const isList = reader.text[start + 1] === '[';
        const closer = isList ? ']]' : ']';
        reader.count();
        reader.at += closer.length;
        this.section = undefined;
        try {
            const path = reader.keyPath();
            this.section = path[0].name;
            if (!reader.text.startsWith(closer, reader.at) || path.some(({ name }) => name === '')) {
                const help = `end it with ${closer}, and put a name that has spaces in quotes`;
                throw new Mistake(reader.restOfLine(start), 'this table header is not complete', help);
            }
            reader.at += closer.length;
            const span = reader.from(start);
            this.endOfLine();
            this.table = this.open(path, span, isList);
            if (isTemplated(this.template, span))
                this.gap(start, true);
        }
        catch (error) {
            this.recover(error, start);
            this.gap(start, true);
            // What follows belongs to no table that we know.
            this.table = emptyTable(reader.from(start));
        }
    }
    open(path, header, isList) {
        const { name, span: key } = path[path.length - 1];
        let parent = this.document.root;
        for (const part of path.slice(0, -1)) {
            const child = document_valueOf(parent, part.name);
            parent = child?.kind === 'tables' ? child.items[child.items.length - 1] : parentOf(parent, [part, part]);
        }
        const table = { kind: 'table', span: header, entries: new Map(), header };
        const existing = document_valueOf(parent, name);
        if (!existing) {
            const value = isList ? { kind: 'tables', span: header, items: [table], inline: false } : table;
            parent.entries.set(name, { key, value });
            return table;
        }
        if (isList && existing.kind === 'tables' && !existing.inline) {
            existing.items.push(table);
            return table;
        }
        const old = existing.kind === 'tables' ? existing.items[existing.items.length - 1] : existing;
        if (!isList && old.kind === 'table' && old.entries.size > 0 && !old.hasLiteral) {
            old.header ??= header;
            return old;
        }
        if (isConditional(this.template, existing.span))
            return table;
        const title = shown(path.map((part) => part.name).join('.'));
        const isEntry = title === 'VALIDATORS' || title === 'HOME_DOMAINS';
        // Single brackets throughout are one mistake, which the reader of these entries reports.
        if (isEntry && !isList && existing.kind === 'table')
            return table;
        const help = isEntry ? `start every entry with [[${title}]], in double brackets` : 'merge the two, or rename one';
        throw new Mistake(header, `${title} is already defined above`, help);
    }
    assignment() {
        const { reader } = this;
        const start = reader.at;
        let path;
        let value;
        try {
            const candidate = reader.keyPath();
            reader.equalsSign(candidate);
            path = candidate;
            value = reader.value();
            this.endOfLine();
            // A placeholder in a list can make up for a missing comma by standing for several entries, or none.
            const isOpen = this.mistakes.length > 0 && !this.isCertain(start);
            if (isOpen || isConditional(this.template, reader.from(start)))
                value = { kind: 'open', span: reader.from(start) };
        }
        catch (error) {
            this.recover(error, start);
            const isOpen = isTemplated(this.template, reader.from(start)) && !this.isCertain(start);
            value = { kind: isOpen ? 'open' : 'broken', span: reader.from(start) };
            // Lines skipped after a broken value may have been statements of their own.
            if (path && !isOpen && reader.at > reader.lineEnd(start))
                this.gap(reader.lineEnd(start), false);
        }
        if (!path || path.some(({ name }) => name.includes(HOLE)))
            this.gap(start, false);
        else
            this.store(path, value, start);
    }
    store(path, value, start) {
        const key = path[path.length - 1];
        let parent;
        try {
            parent = parentOf(this.table, path);
        }
        catch (error) {
            this.mistakes.push(error);
            this.gap(start, false);
            return;
        }
        const existing = parent.entries.get(key.name);
        if (!existing) {
            addEntry(parent, key, value);
        }
        else if (isConditional(this.template, existing.key) || isConditional(this.template, key.span)) {
            if (existing.value.kind !== 'open')
                existing.value = { kind: 'open', span: this.reader.from(start) };
        }
        else if (this.startsNextEntry(key.name, parent)) {
            this.report(setTwice(key, `if another entry starts here, put [[${this.section}]] above it`));
            this.document.gaps.push({ span: key.span, cause: 'syntax', section: this.section, isHeader: true });
            this.table = emptyTable(key.span);
        }
        else {
            this.report(setTwice(key));
            existing.value = { kind: 'broken', span: value.span };
        }
    }
    /** A forgotten header repeats every key of an entry, and is one mistake. */
    startsNextEntry(name, table) {
        const isEntry = this.section === 'VALIDATORS' || this.section === 'HOME_DOMAINS';
        return isEntry && table.entries.size > 1 && table.entries.keys().next().value === name;
    }
}

;// CONCATENATED MODULE: ./src/config/read-config.ts
















const MAX_CONFIG_LENGTH = 4_000_000;
/** Reads a config as stellar-core does, and reports every reason that it has to refuse it. */
function readConfig(text, options = {}) {
    try {
        if (text.length > MAX_CONFIG_LENGTH) {
            throw new LimitError({ start: 0, end: 1 }, `the config has more than ${MAX_CONFIG_LENGTH} characters`);
        }
        return read(options.template ? text : text.replaceAll(HOLE, '\ufffd'), options);
    }
    catch (error) {
        if (!(error instanceof LimitError))
            throw error;
        const help = 'no real config comes near this limit; if the file is something else, exclude it in the settings';
        return unreadableConfig(error.span, `${error.message}, so it was not read`, help);
    }
}
/** A config of which nothing is known but why. */
function unreadableConfig(span, message, help) {
    return {
        starts: null,
        problems: [{ rule: 'unreadable-config', span, message, help, refuses: false }],
        quorumSet: null,
        form: 'none',
        failureSafety: null,
        validators: [],
        names: new Map(),
        seed: { kind: 'none' },
        isValidator: null,
        archiveReads: [],
        standalone: false,
        anchor: span,
        editable: { tables: [], qualities: [] },
    };
}
function encodingProblem(encoding) {
    const message = `the file is saved with ${encoding}, which stellar-core cannot read`;
    const help = 'save it as UTF-8, without a byte-order mark and with LF or CRLF line ends';
    return { rule: 'syntax', span: { start: 0, end: 1 }, message, help, refuses: true };
}
function read_config_parse(text, template) {
    const flaws = [];
    let readable = text;
    if (readable.startsWith('\ufeff')) {
        flaws.push(encodingProblem('a byte-order mark'));
        readable = ` ${readable.slice(1)}`;
    }
    if (!readable.includes('\n') && readable.includes('\r')) {
        flaws.push(encodingProblem('CR line ends'));
        readable = readable.replaceAll('\r', '\n');
    }
    const document = parseToml(readable, ({ span, message, help }) => flaws.push({ rule: 'syntax', span, message, help }), template);
    return { document, flaws };
}
function read(text, { coreVersion, template = NO_TEMPLATE, mayBeFragment = false }) {
    const { document, flaws } = read_config_parse(text, template);
    const { root } = document;
    const hasOptions = [...root.entries.values()].some(({ value }) => value.kind !== 'table' && value.kind !== 'tables');
    const reading = new reading_Reading(mayBeFragment && !hasOptions);
    const names = new Names(reading);
    for (const flaw of flaws)
        reading.add(flaw, true);
    weighGaps(reading, names, text, document, template);
    liftMisplacedOptions(reading, root);
    checkOptions(reading, root, coreVersion);
    checkOptionConflicts(reading, root, coreVersion);
    // Names are defined in stellar-core's order, since a later one cannot be used earlier.
    const seed = readSeed(reading, names, document_valueOf(root, 'NODE_SEED'));
    readNodeList(names, root, 'NODE_NAMES');
    const list = new ValidatorList(reading, names, root, readArchives(reading, document_valueOf(root, 'HISTORY')));
    readNodeList(names, root, 'PREFERRED_PEER_KEYS');
    readNodeList(names, root, 'SURVEYOR_KEYS');
    const generated = generateQuorumSet(reading, list);
    const written = document_valueOf(root, 'QUORUM_SET');
    const manual = written && readManualSet(reading, names, written);
    names.reportNamesOutsideFragment();
    const top = manual?.tables[0];
    const firstHeader = (written ?? document_valueOf(root, 'VALIDATORS') ?? document_valueOf(root, 'HOME_DOMAINS'))?.span;
    const start = document.firstStatement ?? 0;
    const anchor = top?.percent?.span ?? firstHeader ?? { start, end: Math.min(start + 1, text.length) };
    const failureSafety = document_valueOf(root, 'FAILURE_SAFETY');
    const checks = new SafetyChecks(reading, anchor, failureSafety);
    const shape = reading.incomplete ? null : manual ? manual.set : generated;
    if (shape && manual)
        checks.checkManual(shape, manual.tables);
    else if (shape)
        checks.checkGenerated(shape, list.members);
    else if (!manual && list.isWhole && list.members.length === 0)
        reportNoQuorumSet(reading, anchor);
    if (shape && written && generated)
        checks.checkOverride(shape, generated, written.span);
    const unsafeQuorum = applyUnsafeQuorum(reading, root, checks.unsafe);
    const quorumSet = withKnownKeys(reading, names, shape);
    if (reading.hidden.length > 0 && !quorumSet)
        reportHidden(reading, template);
    const passphrase = stringOption(root, 'NETWORK_PASSPHRASE');
    const isOpen = reading.undecided || reading.isFragment || reading.hidden.length > 0;
    return {
        starts: reading.refused ? false : isOpen ? null : true,
        problems: reading.problems(),
        quorumSet,
        form: manual ? 'manual' : root.entries.has('VALIDATORS') || generated ? 'generated' : 'none',
        failureSafety: checks.failureSafety,
        validators: listedValidators(list, manual),
        names: names.ofKnownKeys(),
        seed,
        isValidator: reading.isFragment ? null : flag(root, 'NODE_IS_VALIDATOR'),
        passphrase,
        passphraseSpan: passphrase === undefined ? undefined : document_valueOf(root, 'NETWORK_PASSPHRASE').span,
        archiveReads: archiveReads(root),
        homeDomain: stringOption(root, 'NODE_HOME_DOMAIN') || undefined,
        standalone: flag(root, 'RUN_STANDALONE') === true,
        unsafeQuorum,
        anchor,
        editable: {
            tables: shape && manual ? manual.tables : [],
            failureSafety: failureSafety?.kind === 'integer' ? { value: failureSafety.value, span: failureSafety.span } : undefined,
            qualities: list.qualities,
            optionOffset: reading.mayHideOptions || isUnknown(failureSafety) ? undefined : document.firstStatement,
        },
    };
}
function readNodeList(names, root, option) {
    const value = document_valueOf(root, option);
    if (value?.kind === 'array')
        for (const item of value.items)
            names.readEntry(item);
    else if (value)
        names.mayDefineMore(value);
}
function reportNoQuorumSet(reading, span) {
    const help = 'list the validators that this node trusts in [[VALIDATORS]], or write a [QUORUM_SET]';
    if (reading.isFragment)
        reading.doubt('config-fragment', span, 'this fragment has no quorum set to analyse', help);
    else
        reading.refuse('invalid-quorum-set', span, 'the config has no quorum set', help);
}
function applyUnsafeQuorum(reading, root, flaws) {
    const value = document_valueOf(root, 'UNSAFE_QUORUM');
    if (value?.kind === 'boolean' && value.value)
        return { span: value.span, hides: flaws.map(({ message }) => message) };
    const isUnseen = value ? isUnknown(value) : reading.mayHideOptions;
    for (const flaw of flaws) {
        const { rule, span, message, help } = flaw;
        if (rule === 'name-order')
            reading.doubt(rule, span, message, help);
        else if (!isUnseen)
            reading.add(flaw, true);
        else if (value?.kind !== 'broken') {
            reading.doubt('config-fragment', span, `${message}; whether the node starts depends on options that are not given here`, help);
        }
    }
    return undefined;
}
/** The normalized set, unless a key in it is not known. */
function withKnownKeys(reading, names, shape) {
    const standIns = shape ? listedNodes(shape).filter(isStandIn) : [];
    for (const id of standIns) {
        const placeholder = names.placeholderOf(id);
        if (placeholder)
            reading.hidden.push(placeholder);
    }
    return shape && standIns.length === 0 ? normalize(shape) : null;
}
function listedValidators(list, manual) {
    const declared = list.members
        .filter(({ key, isSelf }) => !isSelf && !isStandIn(key))
        .map(({ key, name, homeDomain, quality, span }) => ({ key, name, homeDomain, quality: quality.value, span }));
    if (!manual)
        return declared;
    const domains = new Map(declared.map(({ key, homeDomain }) => [key, homeDomain]));
    return manual.validators.map((validator) => ({ ...validator, homeDomain: domains.get(validator.key) }));
}

;// CONCATENATED MODULE: ./src/forms/mapped-text.ts

/** A text put together from parts of a file and stand-ins for other parts, which knows where each came from. */
class MappedText {
    text = '';
    pieces = [];
    copy(text, start) {
        return this.append(text, { start, end: start + text.length }, true);
    }
    replace(text, origin) {
        return this.append(text, origin, false);
    }
    append(text, origin, isCopy) {
        if (text === '')
            return this;
        this.pieces.push({ start: this.text.length, end: this.text.length + text.length, origin, isCopy });
        this.text += text;
        return this;
    }
    pieceAt(offset) {
        return overlapping(this.pieces, { start: offset, end: offset + 1 })[0];
    }
    originOf({ start, end }) {
        const first = this.pieceAt(start);
        if (!first) {
            const last = this.pieces.at(-1)?.origin ?? { end: 0 };
            return { ...last, start: last.end };
        }
        const reached = this.pieceAt(Math.max(start, end - 1));
        const last = reached && reached.origin.source === first.origin.source ? reached : first;
        return {
            ...first.origin,
            start: first.isCopy ? first.origin.start + start - first.start : first.origin.start,
            end: last.isCopy ? Math.min(last.origin.start + end - last.start, last.origin.end) : last.origin.end,
        };
    }
    /** Whether the span stands in the file just as it does here. */
    isVerbatim(span) {
        const piece = this.pieceAt(span.start);
        return piece !== undefined && piece.isCopy && span.end <= piece.end;
    }
}
/** The config read from a mapped text, with its positions in the file. What is not written there is not editable. */
function relocate(config, mapped) {
    const move = (item) => ({ ...item, span: mapped.originOf(item.span) });
    const isVerbatim = (item) => !item || mapped.isVerbatim(item.span);
    const { tables, failureSafety, qualities, optionOffset } = config.editable;
    const offset = optionOffset === undefined ? undefined : { start: optionOffset, end: optionOffset + 1 };
    // Where a template fills a value in, no place is offered to add it either: it would then be set twice.
    const canAddOption = offset && mapped.isVerbatim(offset) && isVerbatim(failureSafety);
    return {
        ...config,
        problems: config.problems.map(move),
        validators: config.validators.map(move),
        passphraseSpan: config.passphraseSpan && mapped.originOf(config.passphraseSpan),
        archiveReads: config.archiveReads.map(move),
        unsafeQuorum: config.unsafeQuorum && move(config.unsafeQuorum),
        anchor: mapped.originOf(config.anchor),
        editable: {
            tables: tables.map(({ path, entries, threshold, percent, header }) => ({
                path,
                entries,
                threshold,
                percent: percent && isVerbatim(percent) ? move(percent) : undefined,
                header: header && mapped.isVerbatim(header) && isVerbatim(percent) ? mapped.originOf(header) : undefined,
            })),
            failureSafety: failureSafety && isVerbatim(failureSafety) ? move(failureSafety) : undefined,
            qualities: qualities.filter(isVerbatim).map(move),
            optionOffset: canAddOption ? mapped.originOf(offset).start : undefined,
        },
    };
}

;// CONCATENATED MODULE: ./src/forms/recognize.ts

const MARKERS = /QUORUM_SET|VALIDATORS|HOME_DOMAINS|NODE_SEED|NODE_IS_VALIDATOR|NETWORK_PASSPHRASE|UNSAFE_QUORUM|FAILURE_SAFETY|KNOWN_PEERS|PEER_PORT|\[HISTORY\.|\[quorum_set|\[\[validators|\[\[VALIDATOR|THRESHOLD_PERCENT|quorumSet:|core\.cfg"?: /;
const TEMPLATE_SUFFIX = /(?:\.(?:j2|jinja2?|tmpl|tpl|gotmpl|template|tftpl|erb|in|example|sample|dist))+$/;
const QUOTING_FILE = /\.(?:md|mdx|markdown|rst|adoc|tex|html?|xml|jsonc?|jsonl|sarif|snap|ipynb|patch|diff|log|[ct]sv|[cm]?[jt]sx?|go|py|rb|rs|java|kt|scala|cs|fsx?|c|cc|cpp|h|hpp|php|pl|swift|lua|exs?|sh|bash|zsh|ps1|bat|tf|hcl|nix|mk|sql)$|^(?:dockerfile|makefile)/;
const ENVIRONMENT_FILE = /(?:^|\.)env(?:rc)?(?:\.|$)|\.(?:properties|service)$/;
const QUORUM_HEADER = /^\[\[?[ \t]*["']?(?:QUORUM_SET|VALIDATORS|HOME_DOMAINS)\b/;
const recognize_STATEMENT = /^(?:\[\[?[ \t]*["']?([A-Za-z_]\w*)|"?([A-Za-z_][\w-]*)"?[\w.]{0,200}[ \t]*=)/;
const TEMPLATE_LINE = /^(?:\{[{%#]|<%|%\{|\$\{|__)/;
const QUOTING_LINE = /^(?:#!\/(?!.*stellar-core)|```|~~~)|^(?:echo|printf|set) |^(?:cat|tee|sudo|RUN|COPY) .{0,200}<</;
const WRITES_CONFIG = {
    skipped: 'has a quorum set among other text: keep the config in a file of its own, or pipe it in',
    resembles: true,
};
const SEP1_NAMES = ('ALIAS DISPLAY_NAME HOST ACCOUNTS DOCUMENTATION CURRENCIES PRINCIPALS SIGNING_KEY FEDERATION_SERVER AUTH_SERVER ' +
    'TRANSFER_SERVER WEB_AUTH_ENDPOINT HORIZON_URL OUR_VALIDATORS ASSET_VALIDATOR').split(' ');
/** Options that a stellar.toml has too, or once had. */
const SHARED_WITH_SEP1 = 'NETWORK_PASSPHRASE VALIDATORS QUORUM_SET HISTORY NODE_NAMES KNOWN_PEERS DESIRED_BASE_FEE DESIRED_MAX_TX_PER_LEDGER'.split(' ');
/** Options that other programs have too. */
const COMMON_OPTIONS = ['DATABASE', 'HTTP_PORT', 'LOG_FILE_PATH', 'COMMANDS', 'HISTORY', 'WORKER_THREADS', 'LOG_COLOR'];
/** A quick test that every config with a quorum set passes, and few other files do. */
function mayHoldConfig(text) {
    return MARKERS.test(text);
}
function baseName(path) {
    return path
        .slice(path.lastIndexOf('/') + 1)
        .slice(-255)
        .toLowerCase()
        .replace(TEMPLATE_SUFFIX, '');
}
/** Whether a file's name, or a YAML key, is one that a whole config would have. */
function hasConfigName(path) {
    return /\.(?:cfg|conf|toml)$/.test(baseName(path));
}
/** A name that nothing but a config of stellar-core would have. */
function hasCoreName(path) {
    return /^stellar[-_]core.*\.cfg$/.test(baseName(path));
}
/** Documents and programs quote configs without being one. */
function onlyQuotes(path) {
    return !hasConfigName(path) && QUOTING_FILE.test(baseName(path));
}
/** A Kubernetes manifest as JSON, which is YAML too. */
function isJsonManifest(path, text) {
    return baseName(path).endsWith('.json') && /^\s*\{/.test(text) && /"kind": ?"(?:ConfigMap|Secret)"/.test(text);
}
/** A script that writes a config is listed, since its owner may believe that config checked. */
function describeQuoting(path, text) {
    return /\.(?:sh|bash|zsh|ps1|tf|hcl|nix)$|^dockerfile/.test(baseName(path)) && survey(text, false).hasQuorum
        ? WRITES_CONFIG
        : { skipped: 'a document, program or data file, not a stellar-core config', resembles: false };
}
/** The trimmed lines that are not blank, comments or the inside of a multi-line string. */
function* significantLines(text) {
    const lines = /[^\r\n]+/g;
    const hasLongStrings = text.includes('"""') || text.includes("'''");
    for (let match = lines.exec(text); match; match = lines.exec(text)) {
        const line = match[0].trim();
        if (line === '' || (line.startsWith('#') && !line.startsWith('#!')))
            continue;
        yield line;
        const opener = hasLongStrings ? /= ?("""|''')/.exec(match[0]) : null;
        const close = opener ? text.indexOf(opener[1], match.index + opener.index + opener[0].length) : -1;
        if (close >= 0)
            lines.lastIndex = Math.max(lines.lastIndex, close + 3);
    }
}
function startsLikeToml(text) {
    for (const line of significantLines(text)) {
        if (!TEMPLATE_LINE.test(line))
            return recognize_STATEMENT.test(line);
    }
    return false;
}
function survey(text, isLikely) {
    const result = { names: new Set(), hasQuorum: false, isQuoting: false, isForeign: false };
    let balance = 0;
    for (const line of significantLines(text)) {
        const statement = recognize_STATEMENT.exec(line);
        if (statement)
            result.names.add(statement[1] ?? statement[2]);
        result.hasQuorum ||= QUORUM_HEADER.test(line) || /^(?:QUORUM_SET ?(?:\.|= ?\{)|VALIDATORS ?= ?\[)/.test(line);
        result.isQuoting ||= !statement && QUOTING_LINE.test(line);
        balance += statement || /^["'\]]/.test(line) || TEMPLATE_LINE.test(line) ? 1 : -1;
        // Nothing further down could change the answer.
        if (isLikely && result.hasQuorum && result.names.has('HOME_DOMAIN'))
            break;
    }
    result.isForeign = balance < 0;
    return result;
}
/**
 * Why the text is not a stellar-core config, or undefined if it is one, however broken. `name` is its path or its YAML
 * key, and `named` says that the user asked for it: both only lower the bar.
 */
function whyNotConfig(text, name, named) {
    const isLikely = hasConfigName(name);
    const { names, hasQuorum, isQuoting, isForeign } = survey(text, isLikely);
    const options = [...names].filter((key) => OPTIONS.has(key));
    const base = baseName(name);
    const isCoreOnly = names.has('HOME_DOMAIN') || options.some((key) => !SHARED_WITH_SEP1.includes(key));
    if (!isCoreOnly &&
        (base === 'stellar.toml' || SEP1_NAMES.some((key) => names.has(key))) &&
        (hasQuorum || options.length > 0)) {
        return { skipped: 'a SEP-1 stellar.toml, which describes validators and does not configure one', resembles: true };
    }
    if (!isLikely && (isQuoting || isForeign)) {
        if (hasQuorum)
            return WRITES_CONFIG;
        return { skipped: 'a script or a document, not a stellar-core config', resembles: false };
    }
    if (hasQuorum)
        return undefined;
    // Below a misspelt header, the keys still tell. Other programs have them in lower case, but not in a .cfg file.
    const hasAll = (...keys) => keys.every((key) => names.has(key) || (base.endsWith('.cfg') && names.has(key.toLowerCase())));
    const hasQuorumKeys = hasAll('THRESHOLD_PERCENT', 'VALIDATORS') || hasAll('PUBLIC_KEY', 'HOME_DOMAIN', 'QUALITY');
    if (hasQuorumKeys && !ENVIRONMENT_FILE.test(base))
        return undefined;
    // Without a quorum set, only the options tell a broken config from another program's settings.
    const telling = options.filter((key) => !COMMON_OPTIONS.includes(key)).length;
    const others = [...names].filter((key) => !OPTIONS.has(key) && !/^(?:get|put|mkdir)$/.test(key)).length;
    const isMostlyCore = telling > 0 && options.length >= others;
    if (ENVIRONMENT_FILE.test(base) && !isLikely) {
        return { skipped: 'environment variables, not a stellar-core config', resembles: names.has('QUORUM_SET') };
    }
    if (isMostlyCore && (named || base.endsWith('.cfg') || (isLikely && telling >= 3)))
        return undefined;
    if (hasCoreName(name)) {
        if (named || telling > 0)
            return undefined;
        const skipped = 'named like a config, but has no option of stellar-core: render or decrypt it, and pipe that in';
        return { skipped, resembles: true };
    }
    if (telling >= 2)
        return { skipped: 'has some options of stellar-core, but no quorum set', resembles: true };
    return { skipped: 'not a stellar-core config', resembles: false };
}

;// CONCATENATED MODULE: ./src/forms/plain.ts


/** A file that is one config, perhaps with placeholders. */
function plain({ path, text }, { named }) {
    return whyNotConfig(text, path, named) ?? [{ mapped: new MappedText().copy(text, 0), isBare: true }];
}

;// CONCATENATED MODULE: ./src/forms/quoting.ts

/** Documents and programs, which no later form may take for a config. */
function quoting({ path, text }) {
    return onlyQuotes(path) && !isJsonManifest(path, text) ? describeQuoting(path, text) : undefined;
}

;// CONCATENATED MODULE: ./src/forms/template/tags.ts
const CLOSERS = { '{{': '}}', '{%': '%}', '{#': '#}', '<%': '%>', '%{': '}' };
const WORD_PLACEHOLDERS = [
    String.raw `\$\{(?<braced>[A-Za-z_][\w.]{0,99})(?:[:?=-][^{}\n]{0,200})?\}`,
    String.raw `\$\((?<bracketed>[A-Za-z_]\w{0,99})\)`,
    // Expressions of Terraform and of the shell, which no variable can fill.
    String.raw `\$\{[A-Za-z_][^{}\n]{0,200}\}|\$\((?:\([^()\n]{1,200}\)|[a-z][^()\n]{0,200})\)`,
    String.raw `__(?<underscored>[A-Z][A-Z0-9_]{0,99}?|(?<=\W__)[a-z]\w{0,99}?(?=__(?!\w)))__`,
    String.raw `%%?(?<percent>[A-Z][A-Z0-9_]{2,99})%%?`,
    String.raw `%\((?<python>[A-Za-z_]\w{0,99})\)[sd]`,
    String.raw `\{(?<==[ \t]{0,8}"?\{)(?<format>[A-Za-z_][\w.]{0,99})\}`,
    String.raw `#\{(?<=(?:"|=[ \t]{0,8})#\{)(?<hashed>[A-Za-z_][\w.]{0,99})\}#?`,
    // Argo CD's Vault plugin.
    String.raw `<path:[\w/.#-]{1,200}>`,
    String.raw `@(?<marked>[A-Z][A-Z0-9_]{1,99})@`,
    String.raw `<(?<angled>[A-Za-z][\w -]{1,60})>`,
    String.raw `\b(?<worded>(?:REPLACE_|CHANGE_?ME|YOUR_)[A-Z0-9_]{0,99})`,
    // In a list, $NAME is stellar-core's alias. As a whole value it can only be the shell's.
    String.raw `\$(?<==[ \t]{0,8}"?\$)(?!FILE:)(?<shell>[A-Z][A-Z0-9_]{1,99})\b`,
    // Nor is an alias ever a bare value or a seed. In lower case, one in a list has only lost its quotes.
    String.raw `\$(?<=(?:=[ \t]{0,8}|NODE_SEED ?= ?"(?=\$\w{0,50}(?:seed|secret)))\$)(?<bare>[A-Za-z_]\w{0,99})`,
    String.raw `\$(?<=(?:^|\n|= ?\[)[ \t]{0,40}\$)(?<alone>[A-Z][A-Z0-9_]{1,99})(?=,?[ \t]{0,40}(?:[\r\n\]]|$))`,
];
const OPENER = String.raw `(?<opener>(?:\$(?<==[ \t]{0,8}"?\$))?\{\{|\{%|\{#|<%|%\{(?=~? ?(?:if|else|end|for)))`;
const TAG_START = [OPENER, ...WORD_PLACEHOLDERS].join('|');
const MAY_HOLD_TAG = /[$@<%]|\{[{#A-Za-z_]|__|REPLACE_|CHANGE|YOUR_/;
/** The placeholders and control tags in a text, in order. */
function* findTags(text) {
    if (!MAY_HOLD_TAG.test(text))
        return;
    const starts = new RegExp(TAG_START, 'g');
    const find = forwardSearch(text);
    const hasLongStrings = text.includes('"""') || text.includes("'''");
    for (let match = starts.exec(text); match; match = starts.exec(text)) {
        const start = match.index;
        const { opener, ...words } = match.groups ?? {};
        if (!opener) {
            const name = Object.values(words).find((word) => word !== undefined);
            const variable = name ? { names: [name, name.replace(/^REPLACE_WITH_/, ''), match[0]] } : undefined;
            yield { start, end: starts.lastIndex, kind: 'value', variable };
            continue;
        }
        const delimiter = opener.slice(-2);
        const close = find(CLOSERS[delimiter], starts.lastIndex);
        if (close === Infinity)
            continue;
        // In a plain config, such marks in comments or strings must not hide the lines between them.
        const isOneLine = close < find('\n', start);
        if (!isOneLine && (hasLongStrings || mayBeInCommentOrString(text, start)))
            continue;
        const body = text.slice(starts.lastIndex, close);
        starts.lastIndex = close + CLOSERS[delimiter].length;
        yield { start, end: starts.lastIndex, ...interpret(delimiter, body) };
    }
}
/** `indexOf` for positions that only grow, which never searches the same text twice. */
function forwardSearch(text) {
    const found = new Map();
    return (sought, from) => {
        if ((found.get(sought) ?? -1) < from) {
            const index = text.indexOf(sought, from);
            found.set(sought, index < 0 ? Infinity : index);
        }
        return found.get(sought) ?? Infinity;
    };
}
function mayBeInCommentOrString(text, offset) {
    const before = text.slice(Math.max(0, offset - 200), offset);
    const line = before.slice(before.lastIndexOf('\n') + 1);
    return line.length === 200 || /["'#]/.test(line);
}
function interpret(delimiter, raw) {
    const body = raw.replace(/^[-+~]|[-+~]$/g, '').trim();
    if (delimiter === '{#' || body.startsWith('/*') || body.startsWith('#'))
        return { kind: 'silent' };
    // Ansible's filter, as in `{{ ansible_managed | comment }}`, writes nothing but comment lines.
    if (delimiter === '{{' && /\| ?comment$/.test(body))
        return { kind: 'silent' };
    if (delimiter === '<%' && body.startsWith('='))
        return { kind: 'value', variable: variableOf(body.slice(1)) };
    const [, keyword = '', rest = ''] = /^(else if\b|else with\b|[a-z]+\b(?![.\w]))?(.*)$/s.exec(body) ?? [];
    if (keyword === 'if')
        return { kind: 'if', variable: conditionOf(rest) };
    if (['else if', 'else with', 'elif', 'elsif'].includes(keyword))
        return { kind: 'else-if', variable: conditionOf(rest) };
    if (keyword === 'else')
        return { kind: 'else' };
    if (delimiter === '{{') {
        if (keyword === 'end')
            return { kind: 'end' };
        if (keyword === 'range' || keyword === 'with')
            return { kind: 'if' };
        if (keyword === 'define' || keyword === 'block')
            return { kind: 'wrapper' };
        return /^\$\w+ *:?=/.test(body) ? { kind: 'silent' } : { kind: 'value', variable: variableOf(body) };
    }
    if (keyword.startsWith('end'))
        return { kind: 'end' };
    if (['block', 'raw', 'with', 'autoescape'].includes(keyword))
        return { kind: 'wrapper' };
    if (['import', 'from', 'do'].includes(keyword) || (keyword === 'set' && rest.includes('=')))
        return { kind: 'silent' };
    if (keyword === 'include' || keyword === 'extends')
        return { kind: 'value' };
    const opensRubyBlock = keyword === 'unless' || /\bdo\b|\{/.test(body);
    return delimiter === '<%' && !opensRubyBlock ? { kind: 'silent' } : { kind: 'if' };
}
function conditionOf(expression) {
    const negated = /^\s*not\b/.test(expression);
    const variable = variableOf(expression.replace(/^\s*not\b/, ''));
    return variable && { ...variable, negated };
}
/** The variable that an expression reads, if that is all it does. */
function variableOf(expression) {
    if (expression.length > 300)
        return undefined;
    const [subject, ...filters] = expression.split('|').map((part) => part.trim());
    if (!filters.every((filter) => /^(?:quote|default|required|mandatory|int|string|toString|trim)\b/.test(filter))) {
        return undefined;
    }
    const quoted = filters.includes('quote');
    const environment = /^\(?(?:(?:getenv|env) +"(\w+)"|lookup\(['"]env['"], *['"](\w+)['"]\))\)?$/.exec(subject);
    if (environment)
        return { names: [environment[1] ?? environment[2]], quoted, isText: true };
    const path = /^(?:\$?\.|@)?([A-Za-z_][\w.]*)$/.exec(subject)?.[1];
    if (!path)
        return undefined;
    return { names: [path.replace(/^(?:Values|Env)\./, ''), path, subject], quoted, isText: path.startsWith('Env.') };
}

;// CONCATENATED MODULE: ./src/forms/template/render.ts




const MAX_TAGS = 50_000;
/**
 * Fills in what `variables` gives, and marks what stays open. This is no template engine: it never runs an expression,
 * and keeps every branch that it cannot rule out. Undefined if it has more than MAX_TAGS tags.
 */
function renderTemplate(text, variables) {
    const renderer = new Renderer(text.replaceAll(HOLE, '\ufffd'), variables);
    let done = 0;
    let tags = 0;
    for (const tag of findTags(text)) {
        if (++tags > MAX_TAGS)
            return undefined;
        renderer.copy(done, tag.start);
        renderer.apply(tag);
        done = tag.end;
        // The reader refuses a text this long, so there is no use in making it longer.
        if (renderer.mapped.text.length > MAX_CONFIG_LENGTH)
            return renderer;
    }
    renderer.copy(done, text.length);
    return renderer;
}
class Renderer {
    text;
    variables;
    mapped = new MappedText();
    template = { holes: [], blocks: [] };
    frames = [];
    open = { taken: 0, maybe: 0, waiting: 0, done: 0 };
    hasContent = false;
    lastPart = '';
    constructor(text, variables) {
        this.text = text;
        this.variables = variables;
    }
    copy(start, end) {
        const part = this.text.slice(start, end);
        this.lastPart = part;
        this.hasContent ||= part.trim() !== '';
        this.write(() => this.mapped.copy(part, start));
    }
    apply(tag) {
        if (tag.kind === 'end' || tag.kind === 'else' || tag.kind === 'else-if')
            this.breakConditionalComment(tag);
        if (tag.kind === 'value')
            this.write(() => this.fill(tag, tag.variable));
        else if (tag.kind === 'if')
            this.push(this.decide(tag.variable));
        // A definition that follows other text may be written out anywhere, or nowhere.
        else if (tag.kind === 'wrapper')
            this.push({ state: this.hasContent && /define/.test(this.sourceOf(tag)) ? 'maybe' : 'taken' });
        else if (tag.kind === 'end')
            this.pop();
        else if (tag.kind !== 'silent') {
            const previous = this.pop() ?? { state: 'maybe' };
            if (previous.state === 'maybe')
                this.push(tag.kind === 'else' ? previous : { state: 'maybe' });
            else if (previous.state !== 'waiting')
                this.push({ state: 'done' });
            else
                this.push(tag.kind === 'else-if' ? this.decide(tag.variable) : { state: 'taken' });
        }
    }
    /** A # that is there only on a condition switches the rest of its line on and off, so that line is open. */
    breakConditionalComment({ start, end }) {
        const lastLine = this.lastPart.slice(this.lastPart.lastIndexOf('\n') + 1);
        const endsInComment = this.frames.at(-1)?.state === 'maybe' && lastLine.trimStart().startsWith('#');
        if (!endsInComment || /^ *(?:[\r\n]|$)/.test(this.text.slice(end, end + 100)))
            return;
        this.write(() => {
            this.mapped.replace('\n', { start, end });
            this.hole(start, end);
        });
    }
    sourceOf({ start, end }) {
        return this.text.slice(start, end);
    }
    push(frame) {
        this.frames.push(frame);
        this.open[frame.state]++;
    }
    pop() {
        const frame = this.frames.pop();
        if (frame)
            this.open[frame.state]--;
        return frame;
    }
    lookUp(variable) {
        return variable?.names.map((name) => this.variables.get(name)).find((value) => value !== undefined);
    }
    decide(variable) {
        const value = this.lookUp(variable);
        if (!variable || value === undefined)
            return { state: 'maybe', variable: variable?.names[0] };
        const isTrue = variable.isText ? value !== '' : !/^(?:|false|0)$/i.test(value);
        return { state: isTrue === (variable.negated ?? false) ? 'waiting' : 'taken' };
    }
    /** Runs `append` unless the branch is ruled out, and marks what it adds if the branch is uncertain. */
    write(append) {
        if (this.open.waiting + this.open.done > 0)
            return;
        const start = this.mapped.text.length;
        append();
        const end = this.mapped.text.length;
        if (this.open.maybe === 0 || end === start)
            return;
        const variable = this.open.maybe === 1 ? this.frames.at(-1)?.variable : undefined;
        this.template.blocks.push({ start, end, variable });
    }
    fill({ start, end }, variable) {
        const value = this.lookUp(variable)?.replaceAll(HOLE, '\ufffd');
        if (value === undefined)
            return this.hole(start, end, variable?.names[0]);
        const origin = { start, end };
        this.mapped.replace(variable?.quoted ? JSON.stringify(value) : value, origin);
    }
    hole(start, end, variable) {
        const at = this.mapped.text.length;
        this.template.holes.push({ start: at, end: at + 1, source: this.text.slice(start, end), variable });
        this.mapped.replace(HOLE, { start, end });
    }
}

;// CONCATENATED MODULE: ./src/forms/read-texts.ts



const MAX_CONFIGS_PER_FILE = 1000;
/** What all forms share: each text is labelled, filled in and read, and its positions are led back to the file. */
function readTexts(source, texts, options) {
    if (texts.length > MAX_CONFIGS_PER_FILE) {
        const message = `the file holds more than ${MAX_CONFIGS_PER_FILE} configs, so none was read`;
        return [{ source, label: source.path, config: unreadableConfig({ start: 0, end: 1 }, message, 'split the file') }];
    }
    const uses = new Map();
    return texts.map((text) => {
        const { name = '' } = text;
        const use = (uses.get(name) ?? 0) + 1;
        uses.set(name, use);
        const label = texts.length === 1 ? source.path : `${source.path}#${name}${use > 1 ? `[${use}]` : ''}`;
        return { source, label, config: readText(source, text, options) };
    });
}
function readText(source, text, { variables, coreVersion }) {
    if ('flaw' in text)
        return unreadableConfig(text.flaw.span, text.flaw.message, text.flaw.help);
    const { mapped, template, mayBeFragment, isBare } = text;
    const options = { coreVersion, template, mayBeFragment };
    const config = template ? readConfig(mapped.text, options) : fillAndRead(mapped.text, variables, options);
    return isBare ? withEncoding(config, source) : relocate(config, mapped);
}
function fillAndRead(text, variables, options) {
    const rendered = renderTemplate(text, variables);
    if (!rendered) {
        const message = `the config has more than ${MAX_TAGS} placeholders and template tags, so it was not read`;
        return unreadableConfig({ start: 0, end: 1 }, message, 'render it, and pipe that in');
    }
    const { mapped, template } = rendered;
    const config = readConfig(mapped.text, { ...options, template });
    return mapped.text === text ? config : relocate(config, mapped);
}
function withEncoding(config, { encoding, byteOrderMark }) {
    const isUtf16 = encoding.startsWith('utf16');
    if (!isUtf16 && !byteOrderMark)
        return config;
    const problem = encodingProblem(isUtf16 ? 'UTF-16' : 'a byte-order mark');
    return { ...config, starts: false, problems: [problem, ...config.problems] };
}

;// CONCATENATED MODULE: ./src/forms/yaml/blocks.ts
const KEY = /^((?:- +){0,8})("[^"]{1,200}"|'[^']{1,200}'|[^\s"'#=[][^=]{0,200}?):(?: +|$)/;
const BLOCK_HEADER = /^(?:[&!]\S* +){0,2}([|>])[+\d-]{0,2}(?: +#.*| +\{\{-? ?\/\*.*)?$/;
const DOCUMENT_MARK = /^(?:---|\.\.\.)(?: |$)/;
const TEMPLATE_TAG = /^(?:\{[{%#]|<%|[%$]\{)/;
function linesOf(text) {
    const lines = [];
    for (const match of text.matchAll(/[^\r\n]+/g)) {
        const [line] = match;
        const indent = line.search(/\S/);
        if (indent >= 0)
            lines.push({ start: match.index, end: match.index + line.length, indent, text: line.trim() });
    }
    return lines;
}
function findDocuments(text) {
    const lines = linesOf(text);
    let document = { start: 0, end: text.length, blocks: [] };
    const documents = [document];
    const parents = [];
    for (let i = 0; i < lines.length; i++) {
        const line = lines[i];
        if (line.indent === 0 && DOCUMENT_MARK.test(line.text)) {
            document.end = line.start;
            document = { start: line.start, end: text.length, blocks: [] };
            documents.push(document);
            parents.length = 0;
            continue;
        }
        const entry = KEY.exec(line.text);
        if (!entry && !line.text.startsWith('- '))
            continue;
        const indent = line.indent + (entry?.[1].length ?? 0);
        const value = line.text.slice(entry?.[0].length ?? 2).trim();
        if (entry) {
            while (parents.length > 0 && parents[parents.length - 1].indent >= indent)
                parents.pop();
            parents.push({ key: entry[2].replace(/^["']|["']$/g, ''), indent });
            if (parents.length === 2 && parents[0].key === 'metadata' && entry[2] === 'name') {
                document.name ??= /^["']?([\w.-]+)["']?$/.exec(value)?.[1];
            }
        }
        const style = BLOCK_HEADER.exec(value)?.[1];
        if (!style)
            continue;
        const last = lastLineOfBlock(lines, i, indent);
        // YAML within YAML, such as inline Helm values, is searched like the rest.
        if (holdsYaml(lines, i + 1, last))
            continue;
        if (last > i && style === '|') {
            const keys = parents.slice(-20).map(({ key }) => key);
            const next = lines.at(last + 1);
            const isYaml = !next || KEY.test(next.text) || /^[-.?]/.test(next.text) || TEMPLATE_TAG.test(next.text);
            document.blocks.push({
                start: lines[i + 1].start,
                end: lines[last].end,
                keys,
                strayLine: isYaml ? undefined : next,
            });
        }
        i = last;
    }
    return documents;
}
function holdsYaml(lines, first, last) {
    let hasYamlStart = false;
    for (let i = first; i <= last; i++) {
        const { text } = lines[i];
        if (text.startsWith('#'))
            continue;
        const entry = KEY.exec(text);
        hasYamlStart ||= entry !== null;
        if (!hasYamlStart)
            return false;
        if (entry && BLOCK_HEADER.test(text.slice(entry[0].length)))
            return true;
    }
    return false;
}
function lastLineOfBlock(lines, header, parentIndent) {
    let last = header;
    for (; last + 1 < lines.length; last++) {
        const { indent, text } = lines[last + 1];
        // Template tags stand at any indentation, and Helm says with `indent` where their output goes.
        const piped = TEMPLATE_TAG.test(text) ? Number(/\bn?indent (\d+)/.exec(text)?.[1] ?? Infinity) : indent;
        if (Math.max(indent, piped) <= parentIndent && !text.startsWith('#'))
            break;
    }
    return last;
}

;// CONCATENATED MODULE: ./src/forms/yaml/embedded.ts



/** In all the documents of a file that hold a config. The parser is slow on tokens, above all on wrong ones. */
const MAX_TOKENS = 100_000;
function brokenAt({ start, end }) {
    const message = 'the YAML around a stellar-core config is broken here, so the config was not read';
    return { span: { start, end }, message, help: 'check the indentation and the quotes' };
}
/** The configs in a YAML file, or why there are none. */
async function findEmbedded(text) {
    const found = [];
    const budget = { tokens: MAX_TOKENS };
    let lookAlike;
    const isConfig = ({ text, keys }) => {
        const reason = whyNotConfig(text, keys.at(-1) ?? '', false);
        if (reason?.resembles)
            lookAlike ??= reason;
        return !reason;
    };
    for (const document of findDocuments(text)) {
        // The parser does not take a lone CR for the line end that it is in YAML.
        const content = text.slice(document.start, document.end).replace(/\r(?!\n)/g, '\n');
        if (!mayHoldConfig(content))
            continue;
        const blocks = document.blocks.map(({ start, end, keys, strayLine }) => {
            const flaw = strayLine && brokenAt(strayLine);
            return {
                text: content.slice(start - document.start, end - document.start),
                span: { start, end },
                isVerbatim: true,
                keys,
                flaw,
            };
        });
        const configs = blocks.filter((block) => mayHoldConfig(block.text) && isConfig(block));
        const mayHaveOthers = /\[(?:QUORUM_SET|\[VALIDATORS)/.test(content);
        const parsed = configs.length > 0 || mayHaveOthers ? await parseDocument(content, document, budget) : undefined;
        if (budget.tokens < 0) {
            const span = { start: document.start, end: document.start + 1 };
            const message = `the YAML around the configs has more than ${MAX_TOKENS} tokens, so it was not read from here on`;
            return [
                ...found,
                { text: '', span, isVerbatim: true, keys: [], flaw: { span, message, help: 'split the file' } },
            ];
        }
        for (const config of [...configs, ...(parsed?.scalars.filter(isConfig) ?? [])]) {
            found.push({
                ...config,
                documentName: document.name,
                flaw: config.flaw ?? (parsed?.error && brokenAt(parsed.error)),
            });
        }
    }
    return found.length > 0 ? found : (lookAlike ?? describeOtherYaml(text));
}
/** What only a YAML parser can tell: whether the document is broken, and what its quoted and folded scalars hold. */
async function parseDocument(content, { start, blocks }, budget) {
    const scalars = [];
    const yaml = await __nccwpck_require__.e(/* import() */ 815).then(__nccwpck_require__.t.bind(__nccwpck_require__, 8815, 19));
    const tokens = new yaml.Lexer().lex(content);
    while (!tokens.next().done) {
        if (--budget.tokens < 0)
            return { scalars };
    }
    const place = (from, to) => ({
        start: start + from,
        end: start + Math.min(to, content.length),
    });
    const isTemplate = /\{[{%]|<%|%\{|^ *\$\{/m.test(content);
    try {
        // Aliases are never expanded, so they cannot multiply.
        const parsed = yaml.parseDocument(content.replace(/^\.\.\./, '---'), { uniqueKeys: false, prettyErrors: false });
        yaml.visit(parsed, {
            Scalar(_, { value, type, range }, ancestors) {
                if (typeof value !== 'string' || !range || !value.includes('\n') || !mayHoldConfig(value))
                    return;
                // A block whose `|` does not follow its key on the same line is found only here.
                if (type === 'BLOCK_LITERAL' && (isTemplate || overlapping(blocks, place(range[0], range[1])).length > 0))
                    return;
                const keys = ancestors.filter(yaml.isPair).map(({ key }) => (yaml.isScalar(key) ? String(key.value) : '?'));
                scalars.push({ text: value, span: place(range[0], range[1]), isVerbatim: false, keys });
            },
        });
        const error = isTemplate ? undefined : parsed.errors.at(0);
        return { scalars, error: error && place(error.pos[0], error.pos[1]) };
    }
    catch {
        // Nesting deep enough to exhaust the parser's stack.
        return { scalars, error: place(0, 1) };
    }
}
function describeOtherYaml(text) {
    if (/core\.cfg"?: /.test(text) && /\{[{%]/.test(text)) {
        return { skipped: 'a template that takes its config from elsewhere: render it, and pipe that in', resembles: true };
    }
    if (/core\.cfg"?: +"?(?:[A-Za-z0-9+/]{100}|ENC\[)/.test(text)) {
        return { skipped: 'a config in base64 or encrypted: decode it, and pipe that in', resembles: true };
    }
    if (/\[(?:QUORUM_SET|\[VALIDATORS)|QUORUM_SET[=:]|quorumSet:/.test(text)) {
        return {
            skipped: 'YAML with a quorum set that is not in a config of its own: check the config that is made from it',
            resembles: true,
        };
    }
    return { skipped: 'not a stellar-core config', resembles: false };
}

;// CONCATENATED MODULE: ./src/forms/yaml.ts



/** Configs that are strings in YAML, as in a ConfigMap. */
async function yaml({ path, text }, { named }) {
    if (hasConfigName(path) || startsLikeToml(text))
        return undefined;
    const found = await findEmbedded(text);
    if (Array.isArray(found))
        return found.map(yaml_textOf);
    if (isJsonManifest(path, text) || /\.ya?ml\b/i.test(path.slice(path.lastIndexOf('/') + 1)))
        return found;
    // A pipe has no name to tell YAML by.
    return path === '<stdin>' && found.resembles && whyNotConfig(text, path, named) ? found : undefined;
}
function yaml_textOf({ text, span, isVerbatim, keys, documentName, flaw }) {
    const name = [documentName, keys.join('.')].filter(Boolean).join('/');
    if (flaw)
        return { name, flaw };
    const mapped = isVerbatim ? new MappedText().copy(text, span.start) : new MappedText().replace(text, span);
    return { name, mapped, mayBeFragment: !hasConfigName(keys.at(-1) ?? '') };
}

;// CONCATENATED MODULE: ./src/forms/index.ts




/** The first form that takes a file reads it. A file that none takes is a plain config, or none. */
const FORMS = [quoting, yaml];
/** The configs in a file, recognized by content. `placeIn` tells where each of their spans is written. */
async function readConfigFile(source, options) {
    let contents;
    for (const form of FORMS)
        contents ??= await form(source, options);
    contents ??= plain(source, options);
    return Array.isArray(contents) ? { configs: readTexts(source, contents, options) } : contents;
}

;// CONCATENATED MODULE: ./src/project/read-candidate.ts









const HEAD_BYTES = 64 * 1024;
const read_candidate_QUORUM_HEADER = /^[ \t]*\[\[?[ \t]*(QUORUM_SET|VALIDATORS|HOME_DOMAINS)\b/m;
/** Tells what a file is, and reads the configs in it. */
async function readCandidate(subject, options) {
    const { file, named } = subject;
    let loaded;
    try {
        if (subject.barred)
            throw new Error(subject.barred);
        loaded = load(subject, options.read);
    }
    catch (error) {
        const cause = system_cause_systemCause(error);
        if (named || (isCfgFile(file) && !subject.barred))
            return unreadable(file, cause, 'make it a readable file');
        return { kind: 'skipped', reason: `not read: ${cause}` };
    }
    if (!loaded)
        return named ? { kind: 'skipped', reason: 'a binary file' } : { kind: 'unrelated' };
    const { source, size, whole } = loaded;
    if (named && isSnapshot(source, options.acceptSnapshots && subject.typed)) {
        if (!options.acceptSnapshots || !subject.typed) {
            return { kind: 'skipped', reason: 'a network snapshot, not a config; pass it to `analyze`, or with --snapshot' };
        }
        if (whole)
            return { kind: 'snapshot', source };
        throw new input_error_InputError(`cannot be read: it is larger than ${describeSize(LIMITS.snapshotBytes)}`, file);
    }
    if (size > LIMITS.configBytes)
        return oversize(subject, source, whole);
    if (isCfgFile(file) && !mayHoldConfig(source.text) && mayHoldConfig(source.text.replaceAll('\0', ''))) {
        return unreadable(file, 'it is in UTF-32, or in UTF-16 and cut short', 'save it as UTF-8');
    }
    if (!named && !hasCoreName(file) && !mayHoldConfig(source.text))
        return { kind: 'unrelated' };
    const { variables, coreVersion } = options.policy;
    const result = await readConfigFile(source, { variables, coreVersion: coreVersion?.value, named });
    if ('configs' in result)
        return { kind: 'configs', source, configs: result.configs };
    return named || result.resembles ? { kind: 'skipped', reason: result.skipped } : { kind: 'unrelated' };
}
/** Undefined for a binary file. */
function load({ file, typed }, read) {
    // A typed path may be a pipe, which can be read only once.
    let content = read(typed ? LIMITS.snapshotBytes : HEAD_BYTES);
    let source = decode(file, content.bytes);
    if (!isCfgFile(file) && isBinary(source.text.slice(0, HEAD_BYTES)))
        return undefined;
    if (!content.whole && !typed) {
        content = read(LIMITS.searchBytes);
        source = decode(file, content.bytes);
    }
    return { source, size: content.bytes.length, whole: content.whole };
}
/** stellar-core accepts a zero byte in a comment, so one alone must not hide a config. */
function isBinary(head) {
    const zero = head.indexOf('\0');
    if (zero < 0)
        return false;
    const before = head.slice(0, zero);
    const line = before.slice(before.lastIndexOf('\n') + 1);
    return !/^\s*([#["']|\w+\s*=)/.test(line) && !mayHoldConfig(before);
}
/** Where a snapshot is welcome, any JSON counts as one, so that its error is the one shown. */
function isSnapshot({ path, text }, welcome) {
    if (looksLikeSnapshot(text))
        return true;
    return welcome && (/\.json$/i.test(path) || /^\s*(\{\s*["}]|\[\s*[{\]])/.test(text)) && !mayHoldConfig(text);
}
function oversize({ file, named }, { text }, whole) {
    if (!named && onlyQuotes(file))
        return { kind: 'unrelated' };
    const resembles = mayHoldConfig(text);
    if (named || (resembles && read_candidate_QUORUM_HEADER.test(text)) || (isCfgFile(file) && (resembles || !whole))) {
        const help = 'keep the config in a smaller file, or add this one to `exclude` if it holds none';
        return unreadable(file, `it is larger than ${describeSize(LIMITS.configBytes)}`, help);
    }
    if (!whole)
        return { kind: 'skipped', reason: `no config in its first ${describeSize(LIMITS.searchBytes)}` };
    if (!resembles)
        return { kind: 'unrelated' };
    return {
        kind: 'skipped',
        reason: `larger than ${describeSize(LIMITS.configBytes)}, and no line opens a quorum table`,
    };
}
function unreadable(file, cause, help) {
    const source = decode(file, new Uint8Array());
    const config = unreadableConfig({ start: 0, end: 0 }, `the file was not checked: ${cause}`, help);
    return { kind: 'configs', source, configs: [{ source, label: file, config }] };
}

;// CONCATENATED MODULE: ./src/project/snapshot-store.ts




/**
 * Finds each policy's snapshot, and parses each file once. One that a commit lacks is read from disk, since it
 * may be downloaded and never committed.
 */
class SnapshotStore {
    site;
    disk;
    flag;
    byRealPath = new Map();
    byPolicy = new Map();
    constructor(site, disk, flag) {
        this.site = site;
        this.disk = disk;
        this.flag = flag;
    }
    of(policy) {
        if (!this.byPolicy.has(policy))
            this.byPolicy.set(policy, this.find(policy));
        return this.byPolicy.get(policy);
    }
    find({ snapshot }) {
        const written = this.flag ?? snapshot?.value;
        if (written === undefined)
            return undefined;
        const at = this.flag === undefined ? snapshot?.at : undefined;
        for (const site of [this.site, this.disk]) {
            const file = at ? site.bounded(written, at) : site.typed(written);
            if (at && file?.kind === 'other')
                throw new input_error_InputError(`${quoted(written)} is not a regular file`, at);
            if (file)
                return this.read(site, file);
        }
        if (this.site.tree.isCommit)
            return undefined;
        const hint = this.site.nearPath(written) ?? 'download one with `stellar-quorum-lint snapshot`';
        if (at)
            throw new input_error_InputError(`the snapshot ${quoted(written)} does not exist; ${hint}`, at);
        throw new input_error_InputError(`no such snapshot; ${hint}`, /^https?:/i.test(written) ? '--snapshot' : written);
    }
    read(site, file) {
        const snapshot = this.byRealPath.get(file.real) ?? readSnapshot(site.source(file, LIMITS.snapshotBytes));
        this.byRealPath.set(file.real, snapshot);
        return snapshot;
    }
}

;// CONCATENATED MODULE: ./src/project/load-project.ts
















const IGNORED_FOLDERS_SHOWN = 10;
async function loadProject(request) {
    const disk = new Site(workingDirectory(request.cwd), new DiskTree());
    const site = request.revision === undefined ? disk : new Site(disk.cwd, new CommitTree(disk.root, request.revision));
    const settings = request.settings ?? (await loadSettings(site, disk, request.settingsFile, request.ruleIds));
    const snapshots = new SnapshotStore(site, disk, request.snapshot);
    for (const { policy } of [settings, ...settings.networks])
        snapshots.of(policy);
    const isStdin = (path) => path === '-' || (path === '/dev/stdin' && request.stdin !== undefined);
    const paths = request.paths.length > 0 ? request.paths.filter((path) => !isStdin(path)) : ['.'];
    // Settings that name rendered files cannot be faulted while those come through a pipe.
    const strict = !site.tree.isCommit && paths.length > 0 && !request.settings;
    const { candidates, skipped, ignoredFolders } = selectCandidates(site, settings, paths, strict);
    site.tree.expect?.(candidates.map(({ real }) => real));
    const piped = request.paths.some(isStdin) && !site.tree.isCommit ? [standardInput(request)] : [];
    const isPartial = !paths.some((path) => isWithin((0,external_node_path_namespaceObject.resolve)(site.cwd, path), site.cwd));
    const project = { settings, files: [], snapshots: [], skipped, isPartial };
    const passedOver = new Set();
    let configCount = 0;
    for (const candidate of [...piped, ...candidates]) {
        const { file, network, leftOut } = candidate;
        const { policy } = network ?? settings;
        const { bytes } = candidate;
        const read = (limit) => bytes ? { bytes: bytes.subarray(0, limit), whole: bytes.length <= limit } : site.tree.read(candidate.real, limit);
        const subject = { ...candidate, named: candidate.named && !leftOut };
        const reading = await readCandidate(subject, { policy, read, acceptSnapshots: request.acceptSnapshots ?? false });
        if (reading.kind === 'snapshot')
            project.snapshots.push(readSnapshot(reading.source));
        else if (reading.kind !== 'configs') {
            if (!leftOut)
                passedOver.add(file);
            if (!leftOut && reading.kind === 'skipped')
                skipped.push({ file, reason: reading.reason });
        }
        else if (leftOut)
            skipped.push({ file, ...leftOut, leftOut: true });
        else {
            const { source, configs } = reading;
            project.files.push({ source, configs, policy, network: network?.name, snapshot: snapshots.of(policy) });
            configCount += configs.length;
            if (configCount > LIMITS.configs) {
                throw new input_error_InputError(`there are more than ${LIMITS.configs} configs; check one folder at a time`);
            }
        }
    }
    if (configCount === 0) {
        const reason = 'ignored by .gitignore; name the folder to search it';
        skipped.push(...ignoredFolders.slice(0, IGNORED_FOLDERS_SHOWN).map((file) => ({ file, reason })));
    }
    if (strict)
        checkNodePaths(site, project, passedOver);
    return tidy(project);
}
function workingDirectory(cwd) {
    try {
        return external_node_fs_namespaceObject.realpathSync.native(cwd);
    }
    catch (error) {
        throw new input_error_InputError(`cannot be the working directory: ${system_cause_systemCause(error)}`, cwd);
    }
}
function standardInput({ stdin }) {
    if (!stdin)
        throw new input_error_InputError('there is no standard input here; name a file instead of `-`');
    return { path: STDIN_PATH, real: STDIN_PATH, file: STDIN_PATH, typed: true, named: true, bytes: stdin() };
}
/** Sorted, and with one entry for each file, however many ways it was reached. */
function tidy(project) {
    const skipped = new Map(project.skipped.map((entry) => [entry.file, entry]));
    for (const { source } of project.files)
        skipped.delete(source.path);
    return {
        ...project,
        files: project.files.toSorted((a, b) => compareText(a.source.path, b.source.path)),
        skipped: [...skipped.values()].sort((a, b) => compareText(a.file, b.file)),
    };
}

;// CONCATENATED MODULE: ./src/config/allow-list.ts


const NODE_FIELDS = /^(?:VALIDATORS|PUBLIC_KEY|NODE_NAMES|PREFERRED_PEER_KEYS|SURVEYOR_KEYS|FILTERED_G_ADDRESSES)$/;
const WORD_FIELDS = /^(?:NAME|(?:NODE_)?HOME_DOMAIN|QUALITY|ADDRESS|NETWORK_PASSPHRASE|(?:KNOWN|PREFERRED)_PEERS|KNOWN_CURSORS)$/;
const TABLE_FIELDS = /^(?:QUORUM_SET|HOME_DOMAINS|THRESHOLD\w*)$/;
// A placeholder with a default or a literal in it may hold a secret.
const PLACEHOLDER = /\$\{\w{1,100}\}|__[A-Z0-9_]{1,100}__|REPLACE_WITH_\w{1,100}|\{[{%](?:[\w .$|(),:-]|"[A-Z_]{1,60}"){1,200}[%}]\}/g;
// From here on, each character of a placeholder is a HOLE.
const NAME = String.raw `[\p{L}\p{N}_.\uffff-]{1,200}`;
const SHOWN = {
    nodes: new RegExp(String.raw `^ *(?:G[A-Z0-9]{40,60}|[$@]${NAME}|\uffff+)(?:[ \t]+${NAME})? *$`, 'u'),
    words: /^(?:[\p{L}\p{N} _.,;()\uffff-]|:\d){0,200}$/u,
    numbers: /^(?:[+-]?\d[\d_.]{0,24}%?|true|false|yes|no|\uffff+)$/i,
    nothing: /^(?:true|false)$/,
};
const HEADER = /^[ \t]*\[\[? ?(?:QUORUM_?SET|HISTORY|VALIDATOR|HOME_DOMAIN)[\p{L}\p{N}_.$ "\uffff-]*\]{0,2}/iu;
const OTHER_HEADER = /^[ \t]*\[\[?[A-Z_]{1,40}\]\]?[ \t]*$/;
const ASSIGNMENT = /^[ \t]*("?)(?<key>[\w.-]{1,80})\1[ \t]*=[ \t]*/;
const YAML_KEY = /^[ \t]*(?:- )?[\w./-]{1,80}:(?: +[|>][+-]?\d?[ \t]*$|(?= |$))|^---$/;
const TAGS_ONLY = /^[ \t\uffff]*$/;
const TOKEN = /[ \t]+|#.*|"""|'''|"(?:[^"\\]|\\.){0,2000}"|'[^']*'|["'].*|[[\]{},=]|[^ \t"'#[\]{},=]+/sy;
const stars = (text) => '*'.repeat(text.length);
function policyOf(key) {
    const name = key.slice(key.lastIndexOf('.') + 1).toUpperCase();
    if (NODE_FIELDS.test(name))
        return 'nodes';
    if (WORD_FIELDS.test(name))
        return 'words';
    const type = OPTIONS.get(name)?.type;
    const isNumeric = type === 'boolean' || type === 'integer' || type === 'number' || type === 'integer[]';
    return isNumeric || TABLE_FIELDS.test(name) ? 'numbers' : 'nothing';
}
class Masker {
    policy = 'nothing';
    openBrackets = 0;
    /** The quotes that will end the multi-line string we are in. */
    closer;
    line(line) {
        if (this.closer)
            return this.value(line);
        if (TAGS_ONLY.test(line))
            return line;
        const assignment = ASSIGNMENT.exec(line);
        const key = assignment?.groups?.key;
        const start = assignment ?? HEADER.exec(line) ?? OTHER_HEADER.exec(line) ?? YAML_KEY.exec(line);
        if (start || this.openBrackets <= 0) {
            this.policy = key ? policyOf(key) : 'nothing';
            this.openBrackets = 0;
        }
        if (!start)
            return this.value(line);
        const rest = line.slice(start[0].length);
        // The tail of a wrapped password can pass for a key, but a TOML value does not follow it.
        const isDoubtful = key && !/^[A-Z_]+$/.test(key) && !/^(?:["'[{\d]|true|false)/.test(rest);
        return (isDoubtful ? start[0].replace(/\S/g, '*') : start[0]) + this.value(rest);
    }
    value(text) {
        let result = '';
        let previous = '';
        while (result.length < text.length) {
            if (this.closer) {
                result += this.multiLineString(text, result.length, this.closer);
                continue;
            }
            TOKEN.lastIndex = result.length;
            const token = TOKEN.exec(text)?.[0] ?? text.slice(result.length);
            const isField = /^[{,]$/.test(previous) && /^ ?=/.test(text.slice(TOKEN.lastIndex, TOKEN.lastIndex + 2));
            result += isField && this.openBrackets > 0 ? this.field(token) : this.token(token);
            if (token.trim())
                previous = token;
        }
        return result;
    }
    multiLineString(text, start, closer) {
        let end = start;
        while (end < text.length && !text.startsWith(closer, end))
            end += text[end] === '\\' && closer === '"""' ? 2 : 1;
        if (end >= text.length)
            return stars(text.slice(start));
        this.closer = undefined;
        return stars(text.slice(start, end)) + closer;
    }
    /** A key in an inline table. */
    field(key) {
        this.policy = policyOf(key);
        return this.policy !== 'nothing' || /^(?:HISTORY|get|put|mkdir)$/.test(key) ? key : stars(key);
    }
    token(token) {
        if (token.startsWith('#'))
            return ' '.repeat(token.length);
        if (token === '"""' || token === "'''")
            return (this.closer = token);
        if (token === '[' || token === '{')
            this.openBrackets++;
        if (token === ']' || token === '}')
            this.openBrackets--;
        if (/^(?:[ \t]+|[[\]{},=])$/.test(token))
            return token;
        const quote = /^["']/.test(token) && token.length > 1 && token.endsWith(token[0]) ? token[0] : '';
        const content = quote ? token.slice(1, -1) : token;
        // A bare word in a list may be anything that follows a list left open.
        const isStray = !quote && this.policy === 'words' && this.openBrackets > 0;
        const isShown = !isStray && SHOWN[this.policy].test(content);
        // What follows a whole value is not understood.
        if (this.openBrackets <= 0)
            this.policy = 'nothing';
        return isShown ? token : quote + stars(content) + quote;
    }
}
function maskByAllowList(text) {
    const masker = new Masker();
    return text.replace(/[^\r\n]+/g, (line) => {
        const masked = masker.line(line.replace(PLACEHOLDER, (placeholder) => HOLE.repeat(placeholder.length)));
        return masked.replace(/\uffff+/g, (holes, at) => line.slice(at, at + holes.length));
    });
}

;// CONCATENATED MODULE: ./src/config/secrets.ts




/** Deriving a key is slow, and a file with more seeds than this has made its point. */
const MAX_SEEDS = 1000;
/** The valid seeds in a text, wherever they stand, each with its public key. */
function findSeeds(text) {
    const seeds = [];
    const candidates = /S[A-D][A-Z2-7]{54}/g;
    for (let match = candidates.exec(text); match && seeds.length < MAX_SEEDS; match = candidates.exec(text)) {
        const key = isSeed(match[0]) ? publicKeyOfSeed(match[0]) : undefined;
        if (key)
            seeds.push({ span: { start: match.index, end: candidates.lastIndex }, key });
        else
            candidates.lastIndex = match.index + 1;
    }
    return seeds;
}
/** The text with every position kept, and nothing in it but what is known to be harmless. */
function maskSource(text) {
    return replaceSeeds(maskByAllowList(text), (secret) => '*'.repeat(secret.length));
}

;// CONCATENATED MODULE: ./src/engine/rule.ts


function spotIn(member, span, label) {
    return { ...placeIn(member, span), label, member };
}
/** The first line of a file, for what has no line of its own. */
function topOf(path) {
    return { source: decode(path, new Uint8Array()), span: { start: 0, end: 0 } };
}

;// CONCATENATED MODULE: ./src/rules/committed-seed.ts





const HELP = 'whoever reads it can act as that node: replace the key, and fill the seed in when you deploy';
const committedSeed = {
    id: 'committed-seed',
    summary: 'A valid secret seed is in the file',
    severity: 'error',
    otherSeverity: () => 'warning',
    *check({ project, members, censuses }) {
        const saysPublic = ({ config }) => config.passphrase === PUBLIC_PASSPHRASE;
        const joined = censuses.map((census) => census.members).filter((group) => group.some(saysPublic));
        const onPubnet = new Set([...members.filter(saysPublic), ...joined.flat().filter((m) => !m.config.passphrase)]);
        for (const [source, inFile] of groupBy(members, (member) => member.source)) {
            const isPublic = inFile.some((member) => onPubnet.has(member));
            for (const { span, key } of findSeeds(source.text)) {
                yield {
                    message: `a secret seed is in the file${isPublic ? ', on the public network' : ''}`,
                    help: HELP,
                    spots: [spotIn(inFile[0], span, `the seed of ${shortKey(key)}`)],
                    policy: inFile[0].policy,
                    severity: isPublic ? 'error' : 'warning',
                    subjects: [`${key} ${isPublic}`],
                };
            }
        }
        const { path, policy: top, networks: entries } = project.settings;
        const variables = [top, ...entries.map(({ policy }) => policy)].flatMap((policy) => [...policy.variables].flatMap(([name, value]) => findSeeds(value).map(({ key }) => ({ name, key, policy }))));
        for (const uses of groupBy(variables, ({ name, key }) => name + key).values()) {
            const [{ name, key, policy }] = uses;
            const isPublic = [...onPubnet].some((member) => uses.some((use) => use.policy === member.policy));
            yield {
                message: `a secret seed is in the settings, as the variable ${name}${isPublic ? ', on the public network' : ''}`,
                help: `${HELP}; \`nodes\` takes the public key instead`,
                spots: [{ ...topOf(path), label: `the seed of ${shortKey(key)}` }],
                policy,
                severity: isPublic ? 'error' : 'warning',
                subjects: [`${key} ${isPublic}`],
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/engine/phrases.ts








const MOST_NAMES = 12;
const SINGULAR = { nodes: 'node', organizations: 'organization', countries: 'country', providers: 'provider' };
function phrases_names(network, nodes, most = MOST_NAMES) {
    return sortedNames(membersOf(nodes).map((node) => network.nodes[node].name), most);
}
function groupNames(questions, unit, nodes) {
    return sortedNames(unique(membersOf(nodes).map((node) => questions.groupName(unit, node))), MOST_NAMES);
}
/** "2 Byzantine organizations", "1 crashed node". */
function failures(number, mode, unit) {
    const adjective = mode === 'crash' ? 'crashed' : 'Byzantine';
    return count(number, `${adjective} ${SINGULAR[unit]}`, `${adjective} ${unit}`);
}
/** The verb that agrees with the number of nodes. */
function agree(nodes, one, many) {
    return membersOf(nodes).length === 1 ? one : many;
}
/** What becomes of these nodes, with the reason for each: "a is left without a quorum, and b is open to a split". */
function fate(network, outcome, nodes) {
    const exposed = intersect(nodes, outcome.exposed);
    const halted = nodes.map((member, node) => member & ~(exposed[node] | outcome.intact[node] | outcome.failed[node]));
    const reasons = [
        [halted, 'left without a quorum'],
        [exposed, 'open to a split'],
    ];
    return reasons
        .filter(([set]) => !isEmpty(set))
        .map(([set, reason]) => `${phrases_names(network, set)} ${agree(set, 'is', 'are')} ${reason}`)
        .join(', and ');
}
/** The witness of a missed requirement, as a sentence. */
function story(questions, unit, outcome, nodes) {
    const { network } = questions;
    const gone = minus(intersect(network.down, reach(network.fbas, nodes)), union(outcome.failed, outcome.halted));
    const down = minus(gone, union(outcome.intact, outcome.exposed));
    const already = isEmpty(down) ? '' : `; ${phrases_names(network, down, 4)} ${agree(down, 'is', 'are')} down already`;
    const result = fate(network, outcome, nodes) + already;
    if (isEmpty(outcome.failed))
        return `even with no failure, ${result}`;
    const one = unique(membersOf(outcome.failed).map((node) => questions.groups(unit).of[node])).length === 1;
    // Where nobody is open to a split, the failed nodes need not lie.
    const crash = isEmpty(intersect(nodes, outcome.exposed));
    const verb = crash ? (one ? 'crashes' : 'crash') : one ? 'turns Byzantine' : 'turn Byzantine';
    return `if ${groupNames(questions, unit, outcome.failed)} ${verb}, ${result}`;
}
/** What no threshold can make up for, by the paper's 3m + 1 theorem and its 2m + 1 for crashes. */
function shortage(questions, mode, unit, number) {
    const voters = questions.voters(unit);
    const needed = (mode === 'crash' ? 2 : 3) * number + 1;
    if (voters.size >= needed)
        return undefined;
    const there = voters.size === 1 ? 'there is 1' : `there are ${voters.size}`;
    return `surviving ${failures(number, mode, unit)} takes at least ${needed}, and ${there}`;
}
/** For a requirement that nothing breaks, because there is nobody to fail. */
function vacuity(questions, mode, unit, number) {
    const voters = count(questions.voters(unit).size, SINGULAR[unit], unit);
    return {
        details: [`the validators are only ${voters}, ours included, so nothing would be left to carry on`],
        help: `${shortage(questions, mode, unit, number)}; add independent ${unit}, or drop the requirement`,
    };
}
function whyAbsent(absence) {
    if (absence.reason === 'snapshot')
        return `the snapshot shows them voting in ${absence.network}, with another passphrase`;
    return {
        watcher: 'NODE_IS_VALIDATOR is not true in the config here',
        passphrase: 'the config here has another NETWORK_PASSPHRASE',
        standalone: 'the config here has RUN_STANDALONE',
    }[absence.reason];
}
function quorumSpot(member) {
    const set = member.definition;
    return spotIn(member, member.config.anchor, `${set.threshold} of ${entryCount(set)}`);
}
/** The quorum sets of these nodes' configs, or of all configs if none of the nodes is ours. */
function quorumSpots(network, nodes) {
    const analysed = network.members.filter(({ definition }) => definition);
    const concerned = analysed.filter(({ id }) => nodes[nodeOf(network, id)]);
    return (concerned.length > 0 ? concerned : analysed).map(quorumSpot);
}
/** Where these configs list the nodes. */
function listingSpots(network, members, nodes) {
    return members.flatMap((member) => member.config.validators
        .filter(({ key }) => nodes[nodeOf(network, key) ?? -1])
        .map(({ key, span }) => spotIn(member, span, nameOf(network, key))));
}

;// CONCATENATED MODULE: ./src/network/differences.ts






/** The quorum set with an anonymous node as SELF, so that the name of its file does not matter. */
function comparableSet({ definition, id, key }) {
    return id === key ? definition : renameNodes(definition, (node) => (node === id ? SELF : node));
}
/** How the second quorum set differs from the first, in words: "adds example.org (3 validators)". */
function differences(before, after) {
    const [old, now] = [comparableSet(before.member), comparableSet(after.member)];
    const [oldIds, newIds] = [new Set(listedNodes(old)), new Set(listedNodes(now))];
    let removed = [...oldIds].filter((id) => !newIds.has(id));
    let added = [...newIds].filter((id) => !oldIds.has(id));
    const nameIn = ({ network, member }, id) => id === SELF ? 'the node itself' : (member.config.names.get(id) ?? nameOf(network, id));
    const oldNames = new Set(removed.map((id) => nameIn(before, id)));
    const rekeyed = added.map((id) => nameIn(after, id)).filter((name) => oldNames.has(name));
    removed = removed.filter((id) => !rekeyed.includes(nameIn(before, id)));
    added = added.filter((id) => !rekeyed.includes(nameIn(after, id)));
    const describe = (version, ids, others, preposition) => {
        const staying = new Set([...others].map((id) => organizationOf(version, id)));
        const parts = [...groupBy(ids, (id) => organizationOf(version, id) ?? id)].map(([organization, members]) => {
            const names = listed(members.map((id) => nameIn(version, id)));
            if (organizationOf(version, members[0]) === undefined)
                return names;
            if (staying.has(organization))
                return `${names} ${preposition} ${organization}`;
            return `${organization} (${count(members.length, 'validator')})`;
        });
        return listed(parts);
    };
    const phrases = [
        ...(added.length > 0 ? [`adds ${describe(after, added, oldIds, 'to')}`] : []),
        ...(removed.length > 0 ? [`removes ${describe(before, removed, newIds, 'from')}`] : []),
        ...(rekeyed.length > 0 ? [`replaces the key of ${listed(rekeyed)}`] : []),
        ...qualityChanges(before.member, after.member),
        ...(ratio(old) === ratio(now) ? [] : [`threshold ${ratio(old)} → ${ratio(now)}`]),
        ...innerChanges(old, now, after),
    ];
    return phrases.length > 0 || canonicalForm(old) === canonicalForm(now) ? phrases : ['regroups the validators'];
}
/** Undefined for a node that stands alone. */
function organizationOf({ network }, id) {
    const node = network.nodes[nodeOf(network, id) ?? -1];
    return node?.organization === node?.name ? undefined : node?.organization;
}
function ratio(set) {
    return `${set.threshold} of ${entryCount(set)}`;
}
function qualityChanges(before, after) {
    const old = new Map(before.config.validators.map(({ key, quality }) => [key, quality]));
    const changed = after.config.validators.filter(({ key, quality }) => quality && (old.get(key) ?? quality) !== quality);
    return unique(changed.map(({ key, homeDomain, quality }) => `quality of ${homeDomain} ${old.get(key)} → ${quality}`));
}
/** Inner sets are paired by the validators that they share. */
function innerChanges(old, now, version) {
    const owners = new Map(old.innerQuorumSets.flatMap((set) => listedNodes(set).map((id) => [id, set])));
    return now.innerQuorumSets.flatMap((set) => {
        const ids = listedNodes(set);
        const partners = unique(ids.flatMap((id) => owners.get(id) ?? []));
        if (partners.length !== 1 || partners[0].innerQuorumSets.length > 0 !== set.innerQuorumSets.length > 0)
            return [];
        const name = listed(unique(ids.map((id) => organizationOf(version, id) ?? nameOf(version.network, id))), 3);
        const own = ratio(partners[0]) === ratio(set) ? [] : [`threshold of ${name} ${ratio(partners[0])} → ${ratio(set)}`];
        return [...own, ...innerChanges(partners[0], set, version)];
    });
}

;// CONCATENATED MODULE: ./src/rules/config-drift.ts











const configDrift = {
    id: 'config-drift',
    summary: 'Sibling configs disagree about a validator or a list',
    severity: 'warning',
    *check({ networks, censuses }) {
        yield* strayValidators(censuses);
        for (const [census, views] of groupBy(networks, ({ network }) => network.census)) {
            const versions = new Map(views.flatMap(({ network }) => network.members.map((member) => [member, { network, member }])));
            const members = census.members.filter(({ definition }) => definition);
            if (members.length < 2)
                continue;
            const conflicts = [...validatorConflicts(views[0].network, members)];
            const placesOf = (drafts) => drafts.flatMap(({ spots }) => spots.map(({ member }) => member));
            const watchers = [...watcherDrift(members, versions, new Set(placesOf(conflicts)))];
            yield* [...conflicts, ...watchers];
            const explained = new Set(placesOf([...conflicts, ...watchers]));
            const operators = groupBy(members, ({ config }) => config.homeDomain);
            const operatorOf = ({ config: { homeDomain } }) => operators.get(homeDomain).length > 1 ? homeDomain : undefined;
            for (const [domain, siblings] of groupBy(members, operatorOf)) {
                yield* listDrift(versions, siblings, domain !== undefined, explained);
            }
        }
    },
};
/** A slip in a passphrase makes two networks. Where the keys are unknown, each passes by assuming the other's nodes. */
function* strayValidators(censuses) {
    const stated = censuses.filter(({ passphrase, standalone }) => passphrase !== undefined && !standalone);
    if (stated.length < 2)
        return;
    const keys = new Map(stated.map((census) => [census, new Set(census.members.flatMap(keysOf))]));
    const bySize = stated.toSorted((a, b) => b.members.length - a.members.length);
    for (const [rank, census] of bySize.entries()) {
        const validators = census.members.filter(({ config, definition }) => config.isValidator && definition);
        const home = bySize.slice(0, rank).find((other) => {
            // Where its key is known there, that is a finding of non-voting-validator, or one node runs in both.
            if (other.passphrase === census.passphrase || validators.every(({ key }) => keys.get(other).has(key)))
                return false;
            const lists = (key) => keys.get(census).has(key);
            if (areAlike(census.passphrase, other.passphrase))
                return [...keys.get(other)].some(lists);
            return census.members.length === 1 && other.members.length > 1 && other.members.some(({ key }) => lists(key));
        });
        if (!home)
            continue;
        yield {
            message: `the NETWORK_PASSPHRASE of ${labelsOf(validators)} differs from that of configs with the same validators`,
            details: [`those are in "${home.name}" and cannot hear this passphrase, so the two were checked apart`],
            help: 'correct the passphrase, or list the validators of its own network',
            spots: validators.map(quorumSpot),
            policy: census.policy,
            subjects: ['passphrase'],
        };
    }
}
/** Watchers of one network are there to follow the same ledger. All that list other validators make one finding. */
function* watcherDrift(members, versions, explained) {
    const watchers = members.filter((member) => !member.votes && !needsNobody(member) && !explained.has(member));
    const listOf = ({ key, config }) => String(config.validators.flatMap((validator) => (validator.key === key ? [] : validator.key)).sort());
    // One that others list is a validator that stopped voting, and leaves itself out of its list.
    const proper = watchers.filter(({ id, key }) => key === undefined || id === key);
    const [usual, ...variants] = [...groupBy(proper, listOf).values()].sort((a, b) => b.length - a.length || b[0].config.validators.length - a[0].config.validators.length);
    if (variants.length === 0)
        return;
    const details = variants.map((variant) => `${labelsOf(variant, 2)}: ${differences(versions.get(usual[0]), versions.get(variant[0])).join('; ')}`);
    const odd = variants.flat();
    yield {
        message: `${labelsOf(odd)} ${odd.length === 1 ? 'lists' : 'list'} other validators than ${labelsOf(usual)}`,
        details: firstFew(details),
        help: 'give the watchers of one network the same list, or ignore this rule for a file that is meant to differ',
        spots: odd.map(quorumSpot),
        policy: usual[0].policy,
        subjects: ['quorum set'],
    };
}
function firstFew(details) {
    return details.length > 6 ? [...details.slice(0, 5), `and ${details.length - 5} more`] : details;
}
/** One key under two home domains, or one name for two keys that are not both in one file. */
function* validatorConflicts(network, members) {
    const listings = members.flatMap((member) => member.config.validators.map((validator) => ({ member, validator })));
    const details = [];
    const subjects = [];
    const odd = [];
    const compare = (all, subject, valueOf) => {
        if (all.every(({ validator }) => valueOf(validator) === valueOf(all[0].validator)))
            return;
        const variants = [...groupBy(all, ({ validator }) => valueOf(validator))].sort((a, b) => b[1].length - a[1].length);
        const where = variants.map(([value, files]) => `${value} in ${labelsOf(files.map(({ member }) => member), 2)}`);
        details.push(`${subject} is ${where.join(', but ')}`);
        subjects.push(subject);
        odd.push(...variants.slice(1).flatMap(([, files]) => files));
    };
    const withDomain = listings.filter(({ validator }) => validator.homeDomain);
    for (const [key, all] of groupBy(withDomain, ({ validator }) => validator.key)) {
        compare(all, `the home domain of ${nameOf(network, key)}`, ({ homeDomain }) => homeDomain);
    }
    const known = new Map();
    const knows = (member, key) => remember(known, member, () => new Set([member.key, ...member.config.validators.map((v) => v.key)])).has(key);
    for (const [name, all] of groupBy(listings, ({ validator }) => validator.name)) {
        const keys = unique(all.map(({ validator }) => validator.key));
        // Names are local to a file, so a file that knows the other key too has only named things its own way.
        if (!name || name === 'self' || keys.length < 2)
            continue;
        if (all.some(({ member }) => keys.filter((key) => knows(member, key)).length > 1))
            continue;
        compare(all, `the key of ${name}`, ({ key }) => shortKey(key));
    }
    if (odd.length === 0)
        return;
    yield {
        message: `configs disagree about ${subjects.length > 2 ? `${subjects.length} validators' keys or home domains` : listed(subjects)}`,
        details: firstFew(details),
        help: 'correct the file that is out of date',
        spots: odd.map(({ member, validator }) => spotIn(member, validator.span)),
        policy: network.policy,
        network,
        subjects,
    };
}
/** The nodes of one operator should agree. Among the rest, only a clear majority shows what is meant. */
function* listDrift(versions, siblings, oneOperator, explained) {
    if (siblings.length < 2)
        return;
    const forms = new Map();
    const shapeOf = (member) => {
        const set = comparableSet(member);
        const others = listedNodes(set);
        // Validators that each list all the others have different sets, and mean the same.
        const flat = set.innerQuorumSets.length === 0;
        if (flat && member.key && member.config.isValidator && !others.includes(member.key)) {
            return `${set.threshold} of the others in ${[...others, member.key].sort()}`;
        }
        return remember(forms, set, () => canonicalForm(set));
    };
    // Two qualities can give one quorum set, and still weigh the validators differently in nomination.
    const generated = siblings.every(({ config }) => config.form === 'generated');
    const qualitiesOf = ({ config }) => oneOperator && generated ? unique(config.validators.map((v) => `${v.homeDomain} ${v.quality}`)).sort() : [];
    const alike = groupBy(siblings, (member) => shapeOf(member) + qualitiesOf(member));
    const [usual, ...variants] = [...alike.values()].sort((a, b) => b.length - a.length);
    if (!oneOperator && 2 * usual.length <= siblings.length)
        return;
    for (const variant of variants) {
        if ([...usual, ...variant].some((member) => explained.has(member)))
            continue;
        // A watcher may well follow the validators in a way of its own.
        if (!oneOperator && variant[0].config.isValidator !== usual[0].config.isValidator)
            continue;
        const phrases = differences(versions.get(usual[0]), versions.get(variant[0]));
        if (phrases.length === 0)
            continue;
        yield {
            message: `the quorum set of ${labelsOf(variant)} differs from that of ${labelsOf(usual)}`,
            details: [`the difference: ${phrases.join('; ')}`],
            help: 'make the same change in all of them, or ignore this rule for the file if it is meant to differ',
            spots: variant.map(quorumSpot),
            policy: usual[0].policy,
            subjects: ['quorum set'],
        };
    }
}

;// CONCATENATED MODULE: ./src/rules/duplicate-node.ts




const duplicateNode = {
    id: 'duplicate-node',
    summary: 'Two configs have the same key',
    severity: 'warning',
    *check({ networks }) {
        for (const [census, [{ network }]] of groupBy(networks, ({ network }) => network.census)) {
            for (const [key, twins] of groupBy(census.members, (member) => member.key)) {
                if (key === undefined || twins.length < 2)
                    continue;
                const differ = unique(twins.flatMap(({ definition }) => definition ?? [])).length > 1;
                yield {
                    message: `${twins.length} configs are the same node, ${nameOf(network, key)}`,
                    details: differ
                        ? ['their quorum sets differ, so either may split the network, and each must meet the requirements']
                        : [],
                    help: 'give each node its own seed; if only one of the files runs, exclude the other in the settings',
                    spots: twins.map((member) => spotIn(member, seedSpan(member) ?? member.config.anchor)),
                    policy: network.policy,
                    network,
                    subjects: twins.slice(1).map(() => key),
                };
            }
        }
    },
};
// In a file of several configs, the first copy of a seed may be another's.
function seedSpan({ source, label, key }) {
    return label === source.path ? findSeeds(source.text).find((seed) => seed.key === key)?.span : undefined;
}

;// CONCATENATED MODULE: ./src/fbas/intactness/many-failures.ts







/** What may be spent on a bound for the core's splitting sets. It decides only how many searches are saved. */
const BOUND_STEPS = 3000;
const MOST_REMEMBERED = 20_000;
/** `intactNodes` for a caller who asks about very many failure sets, most of which then need no search. */
function intactNodesOfMany(fbas, deadline) {
    const centre = greatestQuorum(fbas, reach(fbas, coreNodes(fbas)));
    const periphery = complement(centre);
    const splitOfCentre = centreSplits(fbas, centre, deadline);
    // The centre is the part of a trust cluster that is ever in a quorum. So what a quorum has of it is a quorum too,
    // and unless some quorum has none of it, every split is a split of the centre. One that has none is apart from
    // what is left of the centre, which is never empty: intactNodes asks only about the complements of quorums.
    const splitWithout = (deleted) => {
        deadline.tick();
        const stray = greatestQuorum(fbas, periphery, deleted);
        return isEmpty(stray) ? splitOfCentre(deleted) : [stray, greatestQuorum(fbas, complement(stray), deleted)];
    };
    return (illBehaved) => intactNodes(fbas, illBehaved, deadline, splitWithout);
}
function centreSplits(fbas, centre, deadline) {
    const periphery = complement(centre);
    const splitter = new Splitter(fbas, { groups: singleNodes(fbas), deleted: periphery }, new StepLimit(deadline, BOUND_STEPS));
    const known = new Map();
    let [atLeast, rising] = [0, true];
    return (deleted) => {
        const failed = membersOf(intersect(deleted, centre));
        // Fewer failures than the smallest splitting set leave no split, whichever they are.
        while (rising && atLeast <= failed.length) {
            const found = inTime(() => splitter.within(atLeast));
            if (typeof found === 'number')
                atLeast = found;
            else
                rising = false;
        }
        if (failed.length < atLeast)
            return undefined;
        const key = failed.join();
        if (known.size >= MOST_REMEMBERED)
            known.clear();
        if (!known.has(key))
            known.set(key, disjointQuorums(fbas, deadline, union(deleted, periphery)));
        return known.get(key);
    };
}

;// CONCATENATED MODULE: ./src/fbas/search/swaps.ts


/** Sorts the items into families, within which any two have one shape and can exchange their nodes, one for one. */
function swappable(fbas, items, describe, deadline) {
    const canSwap = swapTester(fbas);
    const described = items.map((item) => ({ item, ...describe(item) }));
    return [...groupBy(described, ({ shape }) => shape).values()].flatMap((candidates) => {
        const families = [];
        for (const candidate of candidates) {
            deadline.tick();
            const family = families.find(([first]) => canSwap(first.nodes, candidate.nodes));
            if (family)
                family.push(candidate);
            else
                families.push([candidate]);
        }
        return families.map((family) => family.map(({ item }) => item));
    });
}
/** Gives a test for whether exchanging two lists of nodes, one for one, leaves the FBAS as it is. */
function swapTester(fbas) {
    const shape = ({ alternatives, threshold }, nodes, inner) => `${alternatives}${threshold}:${nodes}:${inner}`;
    const byShape = new Map(fbas.gates.map((gate, number) => [shape(gate, gate.nodes, gate.inner), number]));
    return (a, b) => {
        const partner = new Map([
            ...a.map((node, i) => [node, b[i]]),
            ...b.map((node, i) => [node, a[i]]),
        ]);
        const images = [];
        for (const [number, gate] of fbas.gates.entries()) {
            const moved = gate.nodes.some((node) => partner.has(node)) || gate.inner.some((inner) => images[inner] !== inner);
            const nodes = () => gate.nodes.map((node) => partner.get(node) ?? node).sort(ascending);
            const inner = () => gate.inner.map((child) => images[child]).sort(ascending);
            const image = moved ? byShape.get(shape(gate, nodes(), inner())) : number;
            if (image === undefined)
                return false;
            images.push(image);
        }
        return fbas.roots.every((root, node) => fbas.roots[partner.get(node) ?? node] === (root === OFFLINE ? root : images[root]));
    };
}

;// CONCATENATED MODULE: ./src/fbas/probability/exact.ts





/** All the worlds below this together are far too unlikely to change a digit of a result. */
const NEGLIGIBLE = 1e-19;
/** Each node's probability to be intact when at most one node fails. */
function atMostOneChances(fbas, model, deadline) {
    const twins = twinsOf(fbas);
    const intactAfter = intactNodesOfMany(fbas, deadline);
    const baseline = intactAfter(setOf(fbas.size));
    const chances = Array.from(baseline);
    const known = new Map();
    fbas.ids.forEach((id, failed) => {
        const chance = model.nodeFailure(id);
        if (chance === 0)
            return;
        const first = twins[failed];
        const intact = remember(known, first, () => intactAfter(setOf(fbas.size, [first])));
        for (let node = 0; node < fbas.size; node++) {
            const image = node === failed ? first : node === first ? failed : node;
            if (baseline[node] && !intact[image])
                chances[node] -= chance;
        }
    });
    return chances;
}
/**
 * Each node's probability to be intact under independent failures. What further failures do depends only on who is
 * still intact, so it lets one unit fail after the other and adds up the chances of worlds that have become alike.
 */
function independentChances(fbas, model, deadline) {
    const kinds = swappable(fbas, unitsOf(fbas, model), describeUnit, deadline);
    const intactAfter = intactNodesOfMany(fbas, deadline);
    const afterwards = new Map();
    const done = new Set();
    const summaries = kinds.map((kind) => summaryOf(fbas, kind, done));
    const keyOf = (intact) => summaries.map((summary) => summary(intact)).join(' ');
    const failMore = (intact, nodes) => {
        if (!nodes.some((node) => intact[node]))
            return intact;
        const failed = withNodes(complement(intact), nodes);
        return remember(afterwards, failed.join(''), () => intactAfter(failed));
    };
    let worlds = [{ intact: intactAfter(setOf(fbas.size)), chance: 1 }];
    const units = kinds.flat();
    for (const unit of units) {
        // Worlds seldom become fewer, and a unit takes a step for each when it fails and one when it does not.
        deadline.expect(2 * worlds.length * (units.length - done.size));
        done.add(unit);
        afterwards.clear();
        const next = new Map();
        const add = (intact, chance) => {
            deadline.tick();
            if (chance > NEGLIGIBLE && !isEmpty(intact))
                remember(next, keyOf(intact), () => ({ intact, chance: 0 })).chance += chance;
        };
        const vary = (index, start, chance) => {
            if (index === unit.classes.length)
                return add(start, chance);
            const { nodes, failure } = unit.classes[index];
            for (let count = 0, intact = start; count <= nodes.length; count++) {
                const part = binomialChance(nodes.length, count, failure);
                if (chance * part <= NEGLIGIBLE)
                    continue;
                intact = failMore(intact, nodes.slice(0, count));
                if (isEmpty(intact))
                    break;
                vary(index + 1, intact, chance * part);
            }
        };
        const everyone = unit.classes.flatMap(({ nodes }) => nodes);
        for (const { intact, chance } of worlds) {
            if (unit.failure > 0)
                add(failMore(intact, everyone), chance * unit.failure);
            vary(0, intact, chance * (1 - unit.failure));
        }
        worlds = [...next.values()];
    }
    // A world stands for all that differ from it by swaps, so nodes that can be swapped share their average.
    const chances = new Array(fbas.size);
    for (const kind of kinds) {
        kind[0].classes.forEach((_, index) => {
            const alike = { nodes: kind.flatMap(({ classes }) => classes[index].nodes), failure: 0 };
            const sum = worlds.reduce((total, { intact, chance }) => total + chance * countIn(intact, alike), 0);
            for (const node of alike.nodes)
                chances[node] = sum / alike.nodes.length;
        });
    }
    return chances;
}
function countIn(intact, { nodes }) {
    let count = 0;
    for (const node of nodes)
        count += intact[node];
    return count;
}
/** Gives a text that is equal for two worlds only if swaps within this kind make them agree about it. */
function summaryOf(fbas, kind, done) {
    const twins = twinsOf(fbas);
    const [{ classes: first }] = kind;
    // In a flat layout the nodes of different units are twins. Once units have had their turn, only their sum matters.
    const flat = kind.every(({ classes }) => classes.every(({ nodes }, i) => twins[nodes[0]] === twins[first[i].nodes[0]]));
    return (intact) => {
        const sums = first.map(() => 0);
        const states = new Map();
        for (const unit of kind) {
            const summed = flat && done.has(unit);
            let state = done.has(unit) ? 'done' : '';
            unit.classes.forEach((alike, i) => {
                if (summed)
                    sums[i] += countIn(intact, alike);
                else
                    state += `:${countIn(intact, alike)}`;
            });
            states.set(state, (states.get(state) ?? 0) + 1);
        }
        return `${sums}/${[...states].sort()}`;
    };
}
function unitsOf(fbas, model) {
    const twins = twinsOf(fbas);
    const classesOf = (nodes, failureOf) => [...groupBy(nodes, (node) => `${twins[node]} ${failureOf(fbas.ids[node])}`).values()]
        .map((alike) => ({ nodes: alike, failure: failureOf(fbas.ids[alike[0]]) }))
        .sort((a, b) => a.nodes.length - b.nodes.length || a.failure - b.failure);
    const units = [];
    const loose = [];
    for (const [{ failure }, nodes] of groupBy(range(fbas.size), (node) => model.organization(fbas.ids[node]))) {
        if (nodes.length === 1 || failure === 0)
            loose.push(...nodes);
        else
            units.push({ classes: classesOf(nodes, (id) => model.nodeFailure(id)), failure });
    }
    const eitherWay = (id) => {
        const [own, whole] = [model.nodeFailure(id), model.organization(id).failure];
        return whole + (1 - whole) * own;
    };
    return units.concat(classesOf(loose, eitherWay).map((single) => ({ classes: [single], failure: 0 })));
}
function describeUnit({ classes, failure }) {
    return {
        nodes: classes.flatMap(({ nodes }) => nodes),
        shape: `${failure} ${classes.map((c) => `${c.nodes.length}:${c.failure}`)}`,
    };
}
// In logarithms, since the factors of a thousand nodes overflow.
function binomialChance(total, count, chance) {
    if (chance === 0 || chance === 1)
        return count === chance * total ? 1 : 0;
    let logarithm = count * Math.log(chance) + (total - count) * Math.log1p(-chance);
    for (let i = 0; i < count; i++)
        logarithm += Math.log((total - i) / (i + 1));
    return Math.exp(logarithm);
}

;// CONCATENATED MODULE: ./src/fbas/probability/model.ts
function wellBehavedChance(model, id) {
    return (1 - model.nodeFailure(id)) * (model.atMostOne ? 1 : 1 - model.organization(id).failure);
}

;// CONCATENATED MODULE: ./src/fbas/probability/sampling.ts




const CONFIDENCE = 0.99;
const Z = 2.5758293035489;
const SEED = 0x5ca1ab1e;
const FEWEST_SAMPLES = 1000;
const MOST_SAMPLES = 100_000;
/** Each sample draws for every node, so a large network gets fewer. */
const MOST_DRAWS = 10_000_000;
const STEPS = 60_000;
const MOST_REMEMBERED_BYTES = 2 ** 24;
/** Draws independent failures. The seed is fixed, so the same input gives the same result. */
function sampleFailures(fbas, model, deadline) {
    const random = uniform(SEED);
    const organizations = [...groupBy(range(fbas.size), (node) => model.organization(fbas.ids[node]))];
    const chances = fbas.ids.map((id) => model.nodeFailure(id));
    const tally = { samples: 0, wellBehaved: new Int32Array(fbas.size), intact: new Int32Array(fbas.size) };
    const mostSamples = Math.min(MOST_SAMPLES, MOST_DRAWS / fbas.size);
    const known = new Map();
    const effort = new StepLimit(deadline, Number.MAX_SAFE_INTEGER);
    const intactAfter = intactNodesOfMany(fbas, effort);
    const spent = () => Number.MAX_SAFE_INTEGER - effort.steps;
    inTime(() => {
        while (tally.samples < FEWEST_SAMPLES || (tally.samples < mostSamples && spent() < STEPS)) {
            deadline.tick();
            const failed = [];
            for (const [{ failure }, nodes] of organizations) {
                const whole = random() < failure;
                for (const node of nodes)
                    if (whole || random() < chances[node])
                        failed.push(node);
            }
            const key = failed.join();
            const illBehaved = setOf(fbas.size, failed);
            const intact = known.get(key) ?? intactAfter(illBehaved);
            if (known.size * fbas.size < MOST_REMEMBERED_BYTES)
                known.set(key, intact);
            tally.samples++;
            for (let node = 0; node < fbas.size; node++) {
                tally.wellBehaved[node] += 1 - illBehaved[node];
                tally.intact[node] += intact[node];
            }
        }
    });
    return tally;
}
/** Wilson's score interval, which unlike the normal one does not collapse when no sample fails. */
function confidenceInterval(hits, trials) {
    if (trials === 0)
        return [0, 1];
    const centre = hits + (Z * Z) / 2;
    const spread = Z * Math.sqrt((hits * (trials - hits)) / trials + (Z * Z) / 4);
    const scale = trials + Z * Z;
    return [hits === 0 ? 0 : (centre - spread) / scale, hits === trials ? 1 : (centre + spread) / scale];
}
// A counter through a 32-bit mixing function.
function uniform(seed) {
    let counter = seed;
    return () => {
        counter = (counter + 0x9e3779b9) | 0;
        let bits = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad);
        bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
        return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
    };
}

;// CONCATENATED MODULE: ./src/fbas/probability.ts








/** Exact work gives way to sampling after this many steps for one trust cluster, or five times as many in all. */
const EXACT_STEPS = 80_000;
/** The paper's probabilistic intactness of these nodes, in an FBAS with quorum intersection. */
function intactProbabilities(fbas, model, nodes, deadline, exactSteps = EXACT_STEPS) {
    const found = new Map();
    const overall = new StepLimit(deadline.share(0.7), 5 * exactSteps);
    // A node's intactness depends on its trust cluster alone, and small clusters are the easy ones.
    const clusters = [...groupBy(nodes, (node) => reach(fbas, setOf(fbas.size, [node])).join('')).values()]
        .map((members) => ({ members, cluster: reach(fbas, setOf(fbas.size, members)) }))
        .sort((a, b) => membersOf(a.cluster).length - membersOf(b.cluster).length);
    for (const { members, cluster } of clusters) {
        const part = restrictTo(fbas, cluster);
        const chances = model.atMostOne
            ? atMostOneChances(part, model, deadline)
            : inTime(() => independentChances(part, model, new StepLimit(overall, exactSteps)));
        for (const id of chances ? members.map((node) => fbas.ids[node]) : []) {
            const wellBehaved = wellBehavedChance(model, id);
            const intact = probability_tidy(chances[part.numbers.get(id)]);
            const intactIfWellBehaved = wellBehaved > 0 ? probability_tidy(chances[part.numbers.get(id)] / wellBehaved) : null;
            found.set(id, { id, intact, intactIfWellBehaved, exact: true });
        }
    }
    const rest = nodes.filter((node) => !found.has(fbas.ids[node]));
    if (rest.length > 0) {
        const part = restrictTo(fbas, reach(fbas, setOf(fbas.size, rest)));
        const tally = sampleFailures(part, model, deadline);
        if (tally.samples === 0)
            deadline.tick();
        for (const id of rest.map((node) => fbas.ids[node])) {
            // Whether the node itself fails is known exactly, so only the rest is estimated.
            const wellBehaved = wellBehavedChance(model, id);
            const [hits, trials] = [tally.intact, tally.wellBehaved].map((counts) => counts[part.numbers.get(id)]);
            const estimate = trials > 0 ? hits / trials : 0;
            const [low, high] = confidenceInterval(hits, trials);
            found.set(id, {
                id,
                intact: probability_tidy(estimate * wellBehaved),
                intactIfWellBehaved: wellBehaved > 0 ? probability_tidy(estimate) : null,
                exact: false,
                interval: {
                    confidence: CONFIDENCE,
                    samples: tally.samples,
                    intact: [probability_tidy(low * wellBehaved), probability_tidy(high * wellBehaved)],
                    intactIfWellBehaved: [probability_tidy(low), probability_tidy(high)],
                },
            });
        }
    }
    return nodes.map((node) => found.get(fbas.ids[node]));
}
// Rounding noise must not make 0.99 miss a minimum of 0.99.
function probability_tidy(chance) {
    return Math.min(1, Math.max(0, Number(chance.toFixed(13))));
}

;// CONCATENATED MODULE: ./src/network/probabilities.ts




/** A value for a node beats one for its organization, which beats the general one. */
function failureModel(network, chances) {
    const nodeFailures = new Map();
    const organizationFailures = new Map();
    const organizationOf = new Map(network.nodes.map(({ id, organization }) => [id, organization]));
    for (const { name, nodeFailure, organizationFailure } of chances.organizations) {
        for (const id of network.aliases.get(name.value) ?? []) {
            if (nodeFailure !== undefined)
                nodeFailures.set(id, nodeFailure);
            if (organizationFailure !== undefined)
                organizationFailures.set(organizationOf.get(id) ?? id, organizationFailure);
        }
    }
    for (const { name, failure } of chances.nodes) {
        for (const id of network.aliases.get(name.value) ?? [])
            nodeFailures.set(id, failure);
    }
    const organizations = new Map();
    const model = {
        atMostOne: chances.model === 'at-most-one',
        nodeFailure: (id) => nodeFailures.get(id) ?? chances.nodeFailure,
        organization: (id) => {
            const name = organizationOf.get(id);
            return remember(organizations, name, () => ({
                failure: organizationFailures.get(name) ?? chances.organizationFailure,
            }));
        },
    };
    if (model.atMostOne)
        requireOneDistribution(network, model, chances);
    return model;
}
function requireOneDistribution({ nodes }, model, { at }) {
    if (nodes.some(({ id }) => model.organization(id).failure > 0)) {
        throw new input_error_InputError('no organization fails whole when at most one node fails; leave its probability out', at);
    }
    const total = nodes.reduce((sum, { id }) => sum + model.nodeFailure(id), 0);
    if (total <= 1 + 1e-9)
        return;
    const cause = `the probabilities of the ${nodes.length} nodes add up to ${Number(total.toFixed(6))}`;
    throw new input_error_InputError(`${cause}; when at most one node fails, they can add up to 1 at most`, at);
}
function probabilitiesOf(questions, chances, nodes) {
    const { network, deadline } = questions;
    const model = failureModel(network, chances);
    const obstacle = questions.obstacle('byzantine');
    if (obstacle)
        return obstacle;
    questions.working('intactness probability');
    const each = inTime(() => questions.readings('byzantine').map(({ fbas }) => intactProbabilities(fbas, model, nodes, deadline)));
    const lower = (a, b) => (b.intact < a.intact ? b : a);
    return each?.reduce((lowest, found) => lowest.map((chance, i) => lower(chance, found[i]))) ?? 'out-of-time';
}
const known = new WeakMap();
/** Those of our nodes, if the settings give probabilities. */
function ownProbabilities(questions) {
    const { policy, own } = questions.network;
    return policy.probability && remember(known, questions, () => probabilitiesOf(questions, policy.probability, own));
}

;// CONCATENATED MODULE: ./src/engine/worsening.ts








// A finding that the base has too can still have got worse, and must then not pass as an old one.
const UNSURE = 'the time ran out before this was shown to be no worse than in the base';
/** The network in the base, with the number there of each of today's nodes. */
function formerOf({ network }, old, labels) {
    const oldIds = new Map(old.network.members.map(({ label, id }) => [labels.get(label), id]));
    const byConfig = new Map(network.members.map(({ id, label }) => [id, oldIds.get(label) ?? '']));
    const numbers = network.fbas.ids.map((id) => nodeOf(old.network, id) ?? nodeOf(old.network, byConfig.get(id) ?? ''));
    return { questions: old, numbers };
}
/** A side of a split that was no quorum in the base. It tries the witness, and a small quorum of each of our nodes. */
function newSide(questions, witness) {
    const { network, deadline } = questions;
    const { fbas, own } = network;
    return ({ questions: old, numbers }) => {
        const before = old.network.fbas;
        const inBase = (nodes) => nodes.flatMap((node) => numbers[node] ?? []);
        const removed = complement(setOf(before.size, inBase([...numbers.keys()])));
        const isNew = (side) => {
            const kept = inBase(membersOf(side));
            // A side that gained or lost a node is still the old side.
            if (kept.length > 0 && kept.length < membersOf(side).length)
                return false;
            const wasQuorum = !isEmpty(minus(greatestQuorum(before, union(setOf(before.size, kept), removed)), removed));
            return !wasQuorum && !isEmpty(greatestQuorum(fbas, complement(side)));
        };
        const search = () => {
            const everyone = greatestQuorum(fbas, allNodes(fbas));
            for (const node of own.filter((each) => everyone[each])) {
                deadline.tick();
                const side = shrinkQuorum(fbas, shrinkQuorum(fbas, everyone, undefined, node));
                if (isNew(side))
                    return side;
            }
            return null;
        };
        const side = witness.find(isNew) ?? inTime(search);
        if (side === null)
            return undefined;
        return side ? `worse than in the base: ${phrases_names(network, side)} can now agree alone` : UNSURE;
    };
}
/** One of the targets falls to fewer failures than before, and to no more than it has to survive. */
function fewerFailures(rule, questions, { mode, unit, count }, targets) {
    const { network } = questions;
    return ({ questions: old, numbers }) => {
        if (old.obstacle(mode))
            return UNSURE;
        const heeded = membersOf(minus(targets, ignoredNodes(network, rule)));
        const formerly = (node) => (numbers[node] === undefined ? old.network.own : [numbers[node]]);
        let unsure = false;
        for (const node of heeded) {
            const { atLeast, witness } = questions.fewestFailures(mode, unit, node);
            if (atLeast > count)
                continue;
            // An added node is held against the weakest of ours.
            const before = formerly(node).map((each) => old.fewestFailures(mode, unit, each));
            if (witness && witness.size <= count && before.every((each) => witness.size < each.atLeast)) {
                const who = numbers[node] === undefined ? 'each of our nodes' : network.nodes[node].name;
                return `worse than in the base, where ${who} survived ${failures(witness.size, mode, unit)}`;
            }
            unsure ||= before.every((each) => atLeast < (each.witness?.size ?? Infinity));
        }
        return unsure ? UNSURE : undefined;
    };
}
/** `ceilings` has the most that the chance of each node below the minimum can be. */
function lowerChance({ network }, ceilings) {
    return ({ questions: old, numbers }) => {
        const chances = ownProbabilities(old);
        if (!Array.isArray(chances))
            return UNSURE;
        const floors = new Map(chances.map(({ id, interval, intactIfWellBehaved }) => [
            nodeOf(old.network, id),
            interval?.intactIfWellBehaved[0] ?? intactIfWellBehaved ?? 0,
        ]));
        const lowest = Math.min(...floors.values());
        const fallen = network.own.filter((node) => (ceilings.get(network.fbas.ids[node]) ?? Infinity) < (floors.get(numbers[node]) ?? lowest));
        if (fallen.length === 0)
            return undefined;
        return `worse than in the base: the chance fell for ${phrases_names(network, setOf(network.fbas.size, fallen), 4)}`;
    };
}

;// CONCATENATED MODULE: ./src/rules/failure-set.ts






const failure_set_failureSet = {
    id: 'failure-set',
    summary: 'A node that must stay intact does not, in a failure that the settings plan for',
    severity: 'error',
    *check({ networks }) {
        for (const questions of networks) {
            const { network } = questions;
            for (const settings of failureSetsOf(network)) {
                const { name, mode, any, at } = settings;
                const result = evaluateFailureSet(questions, settings);
                if (typeof result.outcome === 'string') {
                    yield { question: `the failure set "${name}"`, because: result.outcome, network };
                    continue;
                }
                const common = { policy: network.policy, network, subjects: [name] };
                const requirement = { ...at, label: 'required here' };
                if (any && result.vacuous) {
                    yield {
                        ...common,
                        message: `the network is too small for the failure set "${name}"`,
                        ...vacuity(questions, mode, any.of, any.count),
                        spots: [...quorumSpots(network, result.required), requirement],
                    };
                }
                const lost = casualties(result);
                if (!lost)
                    continue;
                const goal = mode === 'crash' ? 'keep a quorum' : 'stay intact';
                const lacking = any && shortage(questions, mode, any.of, any.count);
                yield {
                    ...common,
                    message: `${phrases_names(network, lost, 4)} ${agree(lost, 'does', 'do')} not ${goal} in the failure set "${name}"`,
                    details: [story(questions, any?.of ?? 'nodes', result.outcome, lost)],
                    lacking: lacking ?? 'it takes more validators that are outside this failure, or another layout',
                    spots: [...quorumSpots(network, lost), requirement],
                    // Whom an `any` set hits depends on the choice that the search came upon.
                    nodes: any ? undefined : idsOf(network.fbas, minus(lost, ignoredNodes(network, 'failure-set'))),
                    worsening: any &&
                        fewerFailures('failure-set', questions, { mode, unit: any.of, count: any.count }, targetsOf(questions, settings)),
                };
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/inactive-validator.ts








const inactiveValidator = {
    id: 'inactive-validator',
    summary: 'The snapshot shows a listed validator as not validating',
    severity: 'warning',
    *check({ networks }) {
        for (const questions of networks) {
            const { network } = questions;
            const { fbas, snapshot } = network;
            if (!snapshot)
                continue;
            const down = Uint8Array.from(fbas.ids, (id) => (snapshot.nodes.get(id)?.validating === false ? 1 : 0));
            for (const [definition, members] of groupBy(network.members, (member) => member.definition)) {
                if (!definition)
                    continue;
                const listed = setOfIds(fbas, listedNodes(definition));
                const inactive = intersect(listed, down);
                if (isEmpty(inactive))
                    continue;
                const ours = setOfIds(fbas, members.map(({ id }) => id));
                const running = isEmpty(minus(ours, down)) ? ours : minus(ours, down);
                const ids = membersOf(inactive).map((node) => fbas.ids[node]);
                const spots = listingSpots(network, members, inactive);
                const share = `${ids.length} of the ${count(membersOf(listed).length, 'listed validator')}`;
                yield {
                    message: `${share} ${agree(inactive, 'was', 'were')} not validating when the snapshot was taken`,
                    details: [
                        `not validating: ${phrases_names(network, inactive, 30)}`,
                        margin(questions, running, minus(down, running)),
                    ],
                    help: 'replace them, or ask their operators whether they will return',
                    spots: spots.length > 0 ? spots : members.map(quorumSpot),
                    policy: network.policy,
                    network,
                    nodes: ids,
                    subjects: ['down'],
                };
            }
        }
    },
};
function margin(questions, targets, down) {
    const { network } = questions;
    // The finding stands whatever the margin is, so the gate's other questions keep most of the time.
    const deadline = questions.deadline.share(0.1);
    const smallest = (unit) => {
        const groups = questions.groups(unit);
        const attempt = new Blocker(network.fbas, groups, deadline, down).attempt(targets);
        return deepen(attempt, { atLeast: 0 }, groups.members.length, deadline);
    };
    const [nodes, organizations] = [smallest('nodes'), smallest('organizations')];
    const who = phrases_names(network, targets, 3);
    if (nodes.witness?.size === 0)
        return `with them down, no margin is left: ${who} cannot reach a quorum`;
    if (nodes.atLeast === Infinity)
        return `${who} can reach a quorum without them`;
    const amount = (found, noun) => `${isExact(found) ? '' : 'at least '}${count(found.atLeast, `more ${noun}`)}`;
    const byOrganization = organizations.atLeast === Infinity ? '' : ` or ${amount(organizations, 'organization')}`;
    const example = nodes.witness ? `; for example ${phrases_names(network, nodes.witness.failed)}` : '';
    return `the margin left: with them down, ${amount(nodes, 'node')}${byOrganization} can halt ${who}${example}`;
}

;// CONCATENATED MODULE: ./src/rules/intactness-probability.ts






/** Sums of floating-point numbers can fall this far short of a value that is met exactly. */
const intactness_probability_ROUNDING = 1e-13;
const intactnessProbability = {
    id: 'intactness-probability',
    summary: 'One of our nodes is less likely to stay intact than the settings require',
    severity: 'error',
    *check({ networks }) {
        for (const questions of networks) {
            const { network } = questions;
            const minimum = network.policy.probability?.minimum;
            if (!minimum)
                continue;
            const question = `whether our nodes stay intact with probability ${minimum.value}`;
            const found = ownProbabilities(questions);
            if (typeof found === 'string') {
                yield { question, because: found, network };
                continue;
            }
            // A sampled result decides only when its whole interval lies on one side of the minimum.
            const ignored = ignoredNodes(network, 'intactness-probability');
            const heeded = found.filter(({ id }) => !ignored[nodeOf(network, id)]);
            const isBelow = (node, end) => boundsOf(node)[end] + intactness_probability_ROUNDING < minimum.value;
            if (!heeded.some((node) => isBelow(node, 1)) && heeded.some((node) => isBelow(node, 0))) {
                yield { question, because: 'sampled', network };
            }
            const below = found.filter((node) => isBelow(node, 1));
            if (below.length === 0)
                continue;
            const worst = below.reduce((a, b) => (boundsOf(b)[1] < boundsOf(a)[1] ? b : a));
            const lost = setOfIds(network.fbas, below.map(({ id }) => id));
            const chance = `${worst.exact ? '' : 'at most '}${Math.floor((boundsOf(worst)[1] + intactness_probability_ROUNDING) * 1e9) / 1e9}`;
            const ceilings = heeded
                .filter((node) => isBelow(node, 1))
                .map((node) => [node.id, boundsOf(node)[1] + intactness_probability_ROUNDING]);
            yield {
                message: `${phrases_names(network, lost, 4)} ${agree(lost, 'is', 'are')} less likely to stay intact than the required ${minimum.value}`,
                details: [`while it is well-behaved, ${nameOf(network, worst.id)} is intact with probability ${chance}`],
                lacking: '`stellar-quorum-lint layouts` shows what other layouts of the same validators reach',
                spots: [...quorumSpots(network, lost), { ...minimum.at, label: 'required here' }],
                policy: network.policy,
                network,
                subjects: ['minimum'],
                worsening: lowerChance(questions, new Map(ceilings)),
            };
        }
    },
};
function boundsOf({ interval, intactIfWellBehaved }) {
    return interval?.intactIfWellBehaved ?? [intactIfWellBehaved ?? 0, intactIfWellBehaved ?? 0];
}

;// CONCATENATED MODULE: ./src/rules/no-quorum.ts





const noQuorum = {
    id: 'no-quorum',
    summary: 'One of our nodes is in no quorum',
    severity: 'error',
    *check({ networks }) {
        for (const questions of networks) {
            const { network } = questions;
            const { fbas, own, census, down } = network;
            const halted = minus(setOf(fbas.size, own), questions.alive());
            if (isEmpty(halted))
                continue;
            const offline = intersect(reach(fbas, halted), offlineNodes(questions.readings('crash')[0].fbas));
            const cause = isEmpty(offline)
                ? 'a quorum set that is relied on asks for more entries than it has'
                : `${phrases_names(network, offline)} ${agree(offline, 'counts', 'count')} as offline, and the others are not enough`;
            const remedies = [
                membersOf(offline).some((node) => census.absent.has(fbas.ids[node]))
                    ? 'give the nodes that are listed one passphrase and NODE_IS_VALIDATOR=true, or list others'
                    : 'list validators that are running, or give their quorum sets in a newer snapshot or in configs here',
                ...(isEmpty(intersect(offline, down)) ? [] : ['if those that are down will return, set `inactive-peers: up`']),
            ];
            yield {
                message: `${phrases_names(network, halted, 4)} ${agree(halted, 'is', 'are')} in no quorum, and cannot close a ledger`,
                details: [cause, ...reasons(network, offline)],
                lacking: remedies.join('; '),
                spots: quorumSpots(network, halted),
                policy: network.policy,
                network,
                subjects: membersOf(halted).map((node) => fbas.ids[node]),
            };
        }
    },
};
/** Why they are offline, where that is more than that nothing is known of them. */
function reasons(network, offline) {
    const { fbas, census, down } = network;
    const byReason = groupBy(membersOf(offline), (node) => {
        const absence = census.absent.get(fbas.ids[node]);
        return absence ? whyAbsent(absence) : down[node] ? 'not validating when the snapshot was taken' : undefined;
    });
    return [...byReason].flatMap(([reason, nodes]) => reason ? `${phrases_names(network, setOf(fbas.size, nodes))}: ${reason}` : []);
}

;// CONCATENATED MODULE: ./src/rules/non-voting-validator.ts




const REMEDIES = {
    watcher: 'set NODE_IS_VALIDATOR=true',
    passphrase: 'correct the passphrase',
    standalone: 'remove RUN_STANDALONE',
};
const nonVotingValidator = {
    id: 'non-voting-validator',
    summary: 'Others list a node whose only config cannot vote in their network',
    severity: 'warning',
    *check({ networks }) {
        for (const [{ absent }, views] of groupBy(networks, ({ network }) => network.census)) {
            const told = new Set();
            for (const { network } of views) {
                const { fbas, members, policy } = network;
                const listed = new Set(unique(fbas.gates.flatMap(({ nodes }) => nodes)).map((node) => fbas.ids[node]));
                // A watcher that keeps its key is listed by nobody but itself.
                for (const { id } of members)
                    listed.delete(id);
                const missing = [...absent].filter(([key]) => listed.has(key) && !told.has(key));
                for (const [key] of missing)
                    told.add(key);
                for (const [reason, alike] of groupBy(missing, ([, absence]) => absence.reason)) {
                    if (reason === 'snapshot')
                        continue;
                    const keys = alike.map(([key]) => key);
                    const nodes = setOfIds(fbas, keys);
                    const them = agree(nodes, 'it', 'them');
                    const configs = alike.flatMap(([, absence]) => ('configs' in absence ? absence.configs : []));
                    yield {
                        message: `others list ${phrases_names(network, nodes, 4)}, but ${agree(nodes, 'it does', 'they do')} not vote in their network`,
                        details: [`${whyAbsent(alike[0][1])}, so the figures count ${them} as offline`],
                        help: `${REMEDIES[reason]}, or remove ${them} from the quorum sets`,
                        spots: configs.map((member) => {
                            const { passphraseSpan, anchor } = member.config;
                            return spotIn(member, (reason === 'passphrase' && passphraseSpan) || anchor);
                        }),
                        policy,
                        network,
                        subjects: keys,
                    };
                }
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/engine/loosenings.ts

const LEVELS = ['off', 'note', 'warning', 'error'];
function rank(level) {
    return LEVELS.indexOf(level);
}
/** All that the second policy asks less of than the first. */
function* loosenings(before, now, rules) {
    for (const rule of rules) {
        const [old, level] = [before.rules.get(rule.id), now.rules.get(rule.id)];
        if (!old && !level)
            continue;
        const defaults = [rule.severity, rule.otherSeverity?.(before) ?? rule.severity].sort((a, b) => rank(a) - rank(b));
        const [from, to] = [old?.value ?? defaults[1], level?.value ?? defaults[0]];
        if (rank(to) < rank(from))
            yield { text: `turns ${rule.id} down from ${from} to ${to}`, at: level?.at, was: old?.at };
    }
    yield* requirements(before, now);
    for (const { rule, file, at } of now.ignore) {
        if (before.ignore.some((old) => old.rule === rule && (old.file === undefined || old.file === file)))
            continue;
        yield { text: `ignores ${rule}${file ? ` in ${file}` : ''}`, at };
    }
    for (const { value, at } of missing(now.exclude, before.exclude))
        yield { text: `excludes ${value}`, at };
    if (before.coreVersion && !now.coreVersion)
        yield { text: 'drops `core-version`', was: before.coreVersion.at };
    if (now.inactivePeers?.value === 'up' && before.inactivePeers?.value !== 'up') {
        yield { text: 'counts the peers that are down as up', at: now.inactivePeers.at };
    }
    if (before.snapshot && !now.snapshot)
        yield { text: 'drops the snapshot', was: before.snapshot.at };
    else if (peersOf(before) === 'offline' && peersOf(now) === 'mirror') {
        yield {
            text: 'assumes that unknown peers mirror our configs',
            at: now.unknownPeers?.at,
            was: before.unknownPeers?.at,
        };
    }
}
function* requirements(before, now) {
    for (const mode of ['crash', 'byzantine']) {
        for (const unit of ['nodes', 'organizations']) {
            const [old, kept] = [before.resilience[mode][unit], now.resilience[mode][unit]];
            if (!old || old.value <= (kept?.value ?? 0))
                continue;
            const asked = `the requirement to survive ${failures(old.value, mode, unit)}`;
            yield { text: kept ? `lowers ${asked} to ${kept.value}` : `drops ${asked}`, at: kept?.at, was: old.at };
        }
    }
    for (const old of before.failureSets) {
        if (now.failureSets.some((set) => covers(set, old)))
            continue;
        const kept = now.failureSets.find(({ name }) => name === old.name);
        yield { text: `${kept ? 'weakens' : 'drops'} the failure set "${old.name}"`, at: kept?.at, was: old.at };
    }
    const [old, kept] = [before.probability, now.probability];
    if (!old?.minimum)
        return;
    if (!kept?.minimum || kept.minimum.value < old.minimum.value) {
        const asked = `the minimum probability of ${old.minimum.value}`;
        const text = kept?.minimum ? `lowers ${asked} to ${kept.minimum.value}` : `drops ${asked}`;
        yield { text, at: kept?.minimum?.at, was: old.minimum.at };
        return;
    }
    const [oldRisks, risks] = [risksOf(old), risksOf(kept)];
    const lower = [...oldRisks.keys(), ...risks.keys()].some((key) => risk(risks, key) < risk(oldRisks, key));
    if (lower || (kept.model === 'at-most-one' && old.model !== kept.model)) {
        yield { text: 'assumes that failures are less likely', at: kept.at };
    }
}
/** Each probability, by its kind and then whose it is. */
function risksOf(settings) {
    return new Map([
        ['q', settings.nodeFailure],
        ['r', settings.organizationFailure],
        ...settings.nodes.map(({ name, failure }) => [`q${name.value}`, failure]),
        ...settings.organizations.flatMap(({ name, nodeFailure, organizationFailure }) => [
            [`q${name.value}`, nodeFailure],
            [`r${name.value}`, organizationFailure],
        ]),
    ]);
}
function risk(risks, key) {
    return risks.get(key) ?? risks.get(key[0]);
}
/** Whether a set asks for all that the old one did. */
function covers(set, old) {
    const fails = old.any
        ? set.any?.of === old.any.of && set.any.count >= old.any.count
        : set.fail !== undefined && missing(old.fail, set.fail).length === 0;
    const lists = Array.isArray(old.intact) && Array.isArray(set.intact) && missing(old.intact, set.intact).length === 0;
    const protects = set.intact === 'all' || set.intact === old.intact || lists;
    return fails && protects && (set.mode === 'byzantine' || old.mode === 'crash');
}
function peersOf({ unknownPeers, snapshot }) {
    return unknownPeers?.value ?? (snapshot ? 'offline' : 'mirror');
}
function missing(items, from) {
    return items.filter(({ value }) => !from.some((other) => other.value === value));
}

;// CONCATENATED MODULE: ./src/rules/policy-loosened.ts






const ID = 'policy-loosened';
/** It needs the other rules' defaults to tell that one was turned down. */
function policyLoosened(others) {
    const rule = {
        id: ID,
        summary: 'The settings ask for less than in the base',
        severity: 'warning',
        judgesSettings: true,
        *check({ base, ...head }) {
            if (!base)
                return;
            const context = { ...head, base };
            const [now, before] = [head.project.settings, base.revision.project.settings];
            // A base with neither configs nor settings asked for nothing.
            if (before.path === undefined && base.revision.members.length === 0)
                return;
            // Whatever level this rule has, an error that the base's settings would give is one.
            const unbending = { ...before.policy, rules: new Map(), ignore: [] };
            for (const { rule: hidden, message, details = [], spots } of base.concealed) {
                yield {
                    message: `this change brings an error and hides it: ${message}`,
                    details: [...details, `with the settings and the snapshot of the base, that is reported as ${hidden}`],
                    help: 'mend that; if it is meant, lower the bar in one pull request and change the configs in the next',
                    spots: spots.filter(({ member }) => member),
                    policy: unbending,
                    severity: 'error',
                };
            }
            const found = [...regrouped(context), ...leftOut(context), ...otherSnapshots(context)];
            for (const { name, old, policy } of successions(context)) {
                for (const loosening of loosenings(old, policy, [rule, ...others])) {
                    if (found.some(({ text }) => text === loosening.text))
                        continue;
                    found.push({ ...loosening, text: name ? `${loosening.text} for ${name}` : loosening.text });
                }
            }
            // The change under review must not be able to silence its own review.
            const levels = [before, now].map(({ policy }) => policy.rules.get(ID)?.value ?? 'warning');
            const policy = rank(levels[1]) > rank(levels[0]) ? { ...before.policy, rules: now.policy.rules } : before.policy;
            const top = now.path === undefined ? undefined : topOf(now.path);
            for (const { text, at, was } of found) {
                const help = 'make sure that this is meant: it can let an unsafe change pass';
                yield { message: `this change ${text}`, help, spots: [(at ?? top ?? was)], policy };
            }
        },
    };
    return rule;
}
/** Each of today's policies with each that it replaces: that of the same name, and those that its configs had. */
function* successions({ project, members, base }) {
    const before = base.revision.project.settings;
    const formerly = new Map(base.revision.members.map((member) => [base.labels.get(member.label), member]));
    for (const { name, policy } of [{ name: undefined, policy: project.settings.policy }, ...project.settings.networks]) {
        const namesake = name === undefined ? before : before.networks.find((entry) => entry.name === name);
        const moved = members.flatMap(({ label, network }) => (network === name && formerly.get(label)) || []);
        const earlier = [...(namesake ? [{ network: name, policy: namesake.policy }] : []), ...moved];
        for (const old of earlier.length > 0 ? unique(earlier.map((each) => each.policy)) : [before.policy]) {
            yield { name: name ?? earlier.find((each) => each.policy === old)?.network, old, policy };
        }
    }
}
/** Configs that are still there and no longer checked, whatever did that. A new `exclude` is reported as such. */
function* leftOut({ project, base }) {
    const { policy, networks } = project.settings;
    const excluded = [policy, ...networks.map((entry) => entry.policy)].flatMap(({ exclude }) => exclude);
    const checked = new Set(base.revision.members.map(({ source }) => source.path));
    const gone = project.skipped.filter(({ file }) => checked.has(file) && !excluded.some(({ value }) => matchesGlob(value, file)));
    for (const [reason, alike] of groupBy(gone, (entry) => entry.reason)) {
        const at = (alike[0].excluded && policy.files?.[0].at) || topOf(alike[0].file);
        yield {
            text: `no longer checks ${listed(alike.map(({ file }) => file), 3)}: ${reason}`,
            at,
        };
    }
}
/** A split between two configs goes unseen once the settings put them in different networks. */
function* regrouped({ censuses, base, project }) {
    const homes = new Map(censuses.flatMap((census) => census.members.map(({ label }) => [label, census])));
    for (const network of base.revision.censuses) {
        const parts = unique(network.members.flatMap(({ label }) => homes.get(base.labels.get(label)) ?? []));
        const entry = project.settings.networks.find(({ name }) => parts.some(({ members }) => members[0].network === name));
        if (entry && unique(parts.map(({ members }) => members[0].network)).length > 1)
            yield { text: `checks the configs of ${network.name} apart from each other`, at: entry.at };
    }
}
/** A snapshot in which most of the old core is gone is no refresh, but a look at something else. */
function* otherSnapshots({ networks, base }) {
    for (const [snapshot, [{ network }]] of groupBy(networks, ({ network }) => network.snapshot)) {
        const old = base.counterparts.get(network)?.network.snapshot;
        if (!snapshot || !old || isRefreshOf(old, snapshot))
            continue;
        const text = `takes a snapshot that lacks most of the validators that ${network.census.name} relied on`;
        yield { text, at: topOf(snapshot.source.path) };
    }
}

;// CONCATENATED MODULE: ./src/rules/quorum-intersection.ts







const SPLIT = 'the network can split in two';
const MOST_ORGANIZATIONS = 8;
const quorumIntersection = {
    id: 'quorum-intersection',
    summary: 'Two quorums are disjoint, so the network can split',
    severity: 'error',
    *check({ networks }) {
        for (const questions of networks) {
            const { network } = questions;
            const intersection = questions.intersection();
            if (intersection.status === 'inconclusive') {
                yield { question: 'whether the network can split', because: 'out-of-time', network };
            }
            if (intersection.status !== 'split') {
                if (network.fork)
                    yield suspectedFork(network, network.fork);
                continue;
            }
            const { quorums, secession } = intersection;
            // A split concerns the whole network, so ignoring the configs of this one witness does not settle it.
            const ours = secession?.ours ?? intersect(union(...quorums), setOf(network.fbas.size, network.own));
            const shown = isSubset(ours, ignoredNodes(network, 'quorum-intersection')) ? allNodes(network.fbas) : ours;
            yield {
                ...(secession ? fromTheRest(network, secession) : inTwo(network, quorums)),
                spots: quorumSpots(network, shown),
                policy: network.policy,
                network,
                subjects: [SPLIT],
                worsening: newSide(questions, quorums),
            };
        }
    },
};
function inTwo(network, quorums) {
    const [first, second] = quorums.map((quorum) => phrases_names(network, quorum)).sort();
    return {
        message: SPLIT,
        details: [`${first} can agree without ${second}, and the other way round`],
        lacking: 'every quorum of one side must need a node of the other: have them list each other, and need a majority',
    };
}
function fromTheRest(network, { ours, rest }) {
    const { fork, nodes } = network;
    const others = fork ? othersOn(network, fork) : unique(membersOf(rest).map((node) => nodes[node].organization));
    const whom = organizations(others);
    return {
        message: `${phrases_names(network, ours, 4)} can split from the rest of the network`,
        details: [`${agree(ours, 'it', 'they')} can close ledgers without ${whom}, who go on with a ledger of their own`],
        help: `list the validators of ${whom}, with a threshold that needs more than two thirds of them`,
    };
}
function suspectedFork(network, fork) {
    const { name } = fork.network;
    const ours = intersect(setOfIds(network.fbas, fork.ids), setOf(network.fbas.size, network.own));
    const guesses = {
        'borrowed-passphrase': `that is a fork, unless this is a private network that borrows the passphrase of ${name}`,
        'no-passphrase': `no passphrase is stated, so it is a guess from the validators and archives that this is ${name}`,
        'assumed-peers': 'it is a guess that those without a config here are yours, and that they use the same quorum set',
    };
    const whom = organizations(othersOn(network, fork));
    return {
        message: `${phrases_names(network, ours, 4)} may split from the rest of ${name}`,
        details: [`a quorum needs nobody but ${phrases_names(network, setOfIds(network.fbas, fork.ids))}`, guesses[fork.doubt]],
        help: `to be part of ${name}, list the validators of ${whom}; give a private network a passphrase of its own`,
        spots: quorumSpots(network, ours),
        policy: network.policy,
        severity: 'warning',
        network,
        subjects: ['fork'],
    };
}
/** The well-known organizations, but for our own. */
function othersOn({ members }, { network, ids }) {
    const ours = new Set([...ids, ...members.map(({ key }) => key)]);
    const all = Object.keys(network.validators);
    const others = all.filter((domain) => !network.validators[domain].some((key) => ours.has(key)));
    return others.length > 0 ? others : all;
}
function organizations(all) {
    return listed(sortedBy(all, (name) => name), MOST_ORGANIZATIONS);
}

;// CONCATENATED MODULE: ./src/rules/removed-validator.ts







const removed_validator_HELP = 'restore the config, or remove the node from the quorum sets that list it';
const removedValidator = {
    id: 'removed-validator',
    summary: "A validator's config is gone, and others still list its key",
    severity: 'warning',
    *check({ networks, members, base }) {
        if (!base)
            return;
        const today = new Map(members.map((member) => [member.label, member]));
        for (const questions of networks) {
            const before = base.counterparts.get(questions.network)?.network;
            const validators = before?.members.filter(({ votes, definition }) => votes && definition) ?? [];
            const gone = validators.filter((old) => !isStillThere(old, today.get(base.labels.get(old.label)), questions.network));
            const byKey = groupBy(gone, ({ key }) => key !== undefined);
            yield* stillListed(questions, byKey.get(true) ?? []);
            yield* perhapsListed(questions.network, byKey.get(false) ?? []);
        }
    },
};
/** A key that a config here takes offline is not taken on trust, and has a finding of its own. */
function isStillThere({ key }, now, { members, census }) {
    if (now?.definition && now.votes && (key === undefined || now.key === undefined))
        return true;
    return key !== undefined && (census.absent.has(key) || members.some((each) => each.key === key && each.definition));
}
function* stillListed(questions, gone) {
    const { network } = questions;
    const { fbas, members, policy, own } = network;
    const others = (key) => fbas.ids.some((id, node) => id !== key && fbas.definitions[node].some((set) => listedNodes(set).includes(key)));
    const missed = gone.filter(({ key }) => nodeOf(network, key) !== undefined && others(key));
    if (missed.length === 0)
        return;
    const keys = unique(missed.map(({ key }) => key));
    const nodes = setOf(fbas.size, keys.map((key) => nodeOf(network, key)));
    const outcome = questions.outcome('crash', nodes);
    const ours = intersect(setOf(fbas.size, own), questions.alive());
    const halted = typeof outcome === 'string' ? setOf(fbas.size) : minus(ours, outcome.intact);
    const [they, stop] = [agree(nodes, 'it', 'they'), agree(nodes, 'stops', 'stop')];
    const effect = isEmpty(halted)
        ? 'there is that much less to spare'
        : `${phrases_names(network, halted, 4)} ${agree(halted, 'is', 'are')} left without a quorum`;
    const spots = listingSpots(network, members, nodes);
    yield {
        message: `${phrases_names(network, nodes, 4)} no longer ${agree(nodes, 'has', 'have')} a config here, but ${agree(nodes, 'is', 'are')} still listed`,
        details: [
            `the base had ${labelsOf(missed)}, now deleted, emptied, unreadable or with another key`,
            `the figures assume that ${they} still ${agree(nodes, 'runs', 'run')}; if ${they} ${stop}, ${effect}`,
        ],
        help: removed_validator_HELP,
        spots: spots.length > 0 ? spots : quorumSpots(network, halted),
        policy,
        network,
        subjects: keys,
    };
}
/** A config that lists every key, and whose seed is hidden, was one of those that it lists. */
function* perhapsListed(network, gone) {
    const listedNow = new Set(network.members.flatMap(({ config }) => config.validators.map(({ key }) => key)));
    const missed = gone.filter(({ config }) => listedNodes(config.quorumSet).every((key) => key !== SELF && listedNow.has(key)));
    if (missed.length === 0)
        return;
    yield {
        message: `${labelsOf(missed)} can no longer be checked, and the other configs still list the same validators`,
        details: ['the base does not tell which keys those files had, so this is a guess'],
        help: removed_validator_HELP,
        spots: quorumSpots(network, setOf(network.fbas.size)),
        policy: network.policy,
        network,
        subjects: missed.map(({ label }) => label),
    };
}

;// CONCATENATED MODULE: ./src/rules/resilience-regression.ts





const EFFECTS = { blocking: 'halt', splitting: 'split', befouling: 'befoul' };
const MOST_DETAILS = 6;
const resilienceRegression = {
    id: 'resilience-regression',
    summary: 'Fewer failures than in the base can halt, split or befoul',
    severity: 'warning',
    *check({ networks, base }) {
        for (const questions of networks) {
            const { network } = questions;
            const old = base?.counterparts.get(network);
            if (!old)
                continue;
            const obstacles = [questions, old].flatMap((each) => each.obstacle('byzantine') ?? []);
            // A split or a lost quorum is an error of its own, and a base that had one can only be improved on.
            if (obstacles.includes('no-intersection'))
                continue;
            const subjects = obstacles.length > 0 ? [] : subjectsOf(questions, old, base.labels);
            const found = subjects.flatMap((subject) => [...fallsOf(subject, questions, old)]);
            const falls = found.filter((fall) => fall !== 'open');
            if (falls.length === 0) {
                if (obstacles.length > 0 || found.length > 0)
                    yield { question: 'whether a figure fell', because: 'out-of-time', network };
                continue;
            }
            const details = [...groupBy(falls, ({ claim, formerly }) => claim + formerly).values()].map((alike) => {
                const [{ claim, formerly, example }] = alike;
                return `${claim} ${whom(alike)}, ${formerly}${example && `; for example ${example}`}`;
            });
            const effects = unique(falls.map(({ effect }) => effect)).join(' or ');
            const affected = falls.flatMap(({ subject }) => subject.now ?? []);
            yield {
                message: `fewer failures than before can ${effects} ${whom(falls)}`,
                details: details.slice(0, MOST_DETAILS),
                help: 'make sure that this is meant; `resilience` in the settings makes a limit binding',
                spots: quorumSpots(network, setOf(network.fbas.size, affected)),
                policy: network.policy,
                network,
                subjects: ['figures'],
            };
        }
    },
};
/** Each figure of the subject that fell, and `open` for each whose bounds cannot tell. */
function* fallsOf(subject, questions, old) {
    const grouped = [questions, old].some((each) => each.groups('organizations') !== each.groups('nodes'));
    for (const unit of grouped ? ['nodes', 'organizations'] : ['nodes']) {
        const fallen = [];
        for (const figure of ['blocking', 'splitting', 'befouling']) {
            questions.working(`comparing ${figure} sets with the base`);
            const { atLeast, witness } = questions.figures(unit)[figure](subject.now);
            const before = old.figures(unit)[figure](subject.before);
            if (!witness || witness.size >= before.atLeast) {
                if (atLeast < (before.witness?.size ?? Infinity))
                    yield 'open';
                continue;
            }
            // A befouling set mostly is the blocking or the splitting one.
            if (figure === 'befouling' && fallen.includes(witness.size))
                continue;
            fallen.push(witness.size);
            const effect = EFFECTS[figure];
            const claim = `${count(witness.size, unit.slice(0, -1))} can now ${effect}`;
            yield {
                subject,
                claim,
                effect,
                formerly: formerly(before),
                example: groupNames(questions, unit, witness.failed),
            };
        }
    }
}
function whom(falls) {
    const subjects = unique(falls.map(({ subject }) => subject));
    return subjects[0].now === undefined
        ? subjects[0].name
        : listed(subjects.map(({ name }) => name), 3);
}
function subjectsOf({ network }, { network: old }, labels) {
    const oldByLabel = new Map(old.members.map(({ label, id }) => [labels.get(label), id]));
    const own = network.members.flatMap(({ id, label, definition }) => {
        const before = old.fbas.numbers.get(id) ?? old.fbas.numbers.get(oldByLabel.get(label) ?? '');
        if (!definition || before === undefined || !old.own.includes(before))
            return [];
        const now = network.fbas.numbers.get(id);
        return [{ name: network.nodes[now].name, now, before }];
    });
    return [{ name: 'the network' }, ...own];
}
function formerly(before) {
    if (before.atLeast === Infinity)
        return 'where none could';
    return `down from ${isExact(before) ? '' : 'at least '}${before.atLeast}`;
}

;// CONCATENATED MODULE: ./src/rules/resilience.ts




const resilience_resilience = {
    id: 'resilience',
    summary: 'One of our nodes survives fewer failures than the settings require',
    severity: 'error',
    *check({ networks }) {
        for (const questions of networks) {
            const { network } = questions;
            const own = setOf(network.fbas.size, network.own);
            for (const mode of ['crash', 'byzantine']) {
                for (const unit of ['nodes', 'organizations']) {
                    const required = network.policy.resilience[mode][unit];
                    if (!required)
                        continue;
                    const asked = failures(required.value, mode, unit);
                    const demand = { mode, unit, count: required.value };
                    const threat = threatFor('resilience', questions, demand, own);
                    const common = { policy: network.policy, network, subjects: [asked] };
                    const requirement = { ...required.at, label: 'required here' };
                    if (threat === 'survives') {
                        if (!questions.isVacuous(unit, required.value, own))
                            continue;
                        yield {
                            ...common,
                            message: `the network is too small to survive ${asked}`,
                            ...vacuity(questions, mode, unit, required.value),
                            spots: [...quorumSpots(network, own), requirement],
                        };
                        continue;
                    }
                    const outcome = typeof threat === 'string' ? threat : questions.outcome(mode, threat.failed);
                    if (typeof outcome === 'string') {
                        yield { question: `whether our nodes survive ${asked}`, because: outcome, network };
                        continue;
                    }
                    const lost = minus(own, union(outcome.intact, outcome.failed));
                    yield {
                        ...common,
                        message: `${phrases_names(network, lost, 4)} ${agree(lost, 'does', 'do')} not survive ${asked}`,
                        details: [story(questions, unit, outcome, lost)],
                        lacking: shortage(questions, mode, unit, required.value) ?? `it takes more independent ${unit}, or another layout`,
                        spots: [...quorumSpots(network, lost), requirement],
                        worsening: fewerFailures('resilience', questions, demand, own),
                    };
                }
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/single-point-of-failure.ts




function harm({ exposed }, lost) {
    return isSubset(lost, exposed) ? 'mislead' : isEmpty(intersect(lost, exposed)) ? 'halt' : 'halt or mislead';
}
const singlePointOfFailure = {
    id: 'single-point-of-failure',
    summary: 'One other node or organization can befoul one of our nodes',
    severity: 'warning',
    *check({ networks }) {
        for (const questions of networks) {
            const { network } = questions;
            const { fbas } = network;
            if (network.census.standalone)
                continue;
            // A node that is in no quorum has a finding of its own.
            const own = intersect(setOf(fbas.size, network.own), questions.alive());
            for (const unit of ['nodes', 'organizations']) {
                const demand = { mode: 'byzantine', unit, count: 1 };
                const threat = threatFor('single-point-of-failure', questions, demand, own);
                if (threat === 'survives')
                    continue;
                const outcome = typeof threat === 'string' ? threat : questions.outcome('byzantine', threat.failed);
                if (typeof outcome === 'string') {
                    const implied = outcome === 'no-intersection';
                    yield { question: 'whether there is a single point of failure', because: outcome, network, implied };
                    break;
                }
                const lost = minus(own, union(outcome.intact, outcome.failed));
                const culprit = unit === 'nodes' ? 'one node' : 'one organization';
                const already = isEmpty(outcome.failed);
                yield {
                    message: `${already ? 'the offline peers alone' : culprit} can ${harm(outcome, lost)} ${phrases_names(network, lost, 4)}`,
                    details: [story(questions, unit, outcome, lost)],
                    help: already
                        ? 'remove the offline peers from the quorum sets, or give their quorum sets in a snapshot'
                        : (shortage(questions, 'byzantine', unit, 1) ??
                            `rely on at least 4 ${unit}, with a threshold that is above two thirds and can spare one`),
                    spots: quorumSpots(network, lost),
                    policy: network.policy,
                    network,
                    subjects: [unit],
                    worsening: fewerFailures('single-point-of-failure', questions, demand, own),
                };
                break;
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/stale-snapshot.ts
const STALE_AFTER_DAYS = 30;
const DAY_MS = 86_400_000;
const staleSnapshot = {
    id: 'stale-snapshot',
    summary: `The snapshot is more than ${STALE_AFTER_DAYS} days old`,
    severity: 'warning',
    *check({ networks }) {
        for (const { network } of networks) {
            const { snapshot, policy } = network;
            if (!snapshot?.date || Date.now() - Date.parse(snapshot.date) <= STALE_AFTER_DAYS * DAY_MS)
                continue;
            const { source } = snapshot;
            yield {
                message: `the snapshot is from ${snapshot.date.slice(0, 10)}, more than ${STALE_AFTER_DAYS} days ago`,
                help: `peers may have changed; refresh it with \`stellar-quorum-lint snapshot pubnet|testnet|URL --output ${source.path}\``,
                spots: [{ source, span: { start: 0, end: 0 } }],
                policy,
                subjects: ['age'],
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/start-up.ts

// `config/` finds these while it reads a file, so each rule only passes its own on.
const FAMILIES = {
    syntax: ['error', 'The file is not TOML that stellar-core can read'],
    'unreadable-config': ['error', 'A config could not be read at all'],
    'invalid-option': ['error', 'An option has a type or value that stellar-core refuses'],
    'unknown-option': ['warning', 'A top-level option is unknown or removed'],
    'invalid-key': ['error', 'A public key or seed is not valid'],
    'node-name': ['error', 'A name is undefined or used twice'],
    'name-order': ['warning', 'A name is defined in one inner set and used in another'],
    'invalid-quorum-set': ['error', 'The quorum set is missing or malformed'],
    'invalid-validator': ['error', 'A [[VALIDATORS]] entry is malformed'],
    'home-domain': ['error', 'A home domain is missing, malformed or declared twice'],
    quality: ['error', 'A quality is missing, invalid or not earned'],
    'history-archive': ['error', 'A history archive is missing or malformed'],
    'quorum-override': ['error', '[QUORUM_SET] overrides [[VALIDATORS]]'],
    'failure-safety': ['error', 'FAILURE_SAFETY does not fit the quorum set'],
    'low-threshold': ['error', 'A threshold is lower than stellar-core allows'],
    'unresolved-template': ['error', 'A template hides the quorum set, so nothing was checked'],
    'config-fragment': ['warning', 'Only a part of the config is here, so some checks were not made'],
};
/** Whether the problem is an error unless the settings say otherwise. */
function isError({ rule, refuses }) {
    return refuses || FAMILIES[rule][0] === 'error';
}
const startUpRules = Object.entries(FAMILIES).map(([id, [severity, summary]]) => ({
    id,
    summary,
    severity,
    otherSeverity: ({ coreVersion }) => (id === 'unknown-option' && coreVersion ? 'error' : undefined),
    *check({ members }) {
        for (const member of members) {
            for (const { rule, message, help, span, label, refuses } of member.config.problems) {
                if (rule !== id)
                    continue;
                const spots = [spotIn(member, span, label)];
                const level = refuses ? 'error' : severity;
                yield { message, help, spots, policy: member.policy, severity: level, subjects: [`${level}: ${message}`] };
            }
        }
    },
}));

;// CONCATENATED MODULE: ./src/rules/unidentified-validator.ts




const unidentifiedValidator = {
    id: 'unidentified-validator',
    summary: "A validator's key is unknown, so the snapshot may be speaking for it",
    severity: 'warning',
    *check({ networks }) {
        for (const { network } of networks) {
            const unknown = network.members.filter(({ mayBe, definition }) => definition && mayBe.length > 0);
            if (unknown.length === 0)
                continue;
            const nameOf = (key) => network.nodes[nodeOf(network, key) ?? -1]?.name ?? network.snapshot.nodes.get(key).name ?? shortKey(key);
            const suspects = sortedNames([...new Set(unknown.flatMap(({ mayBe }) => mayBe))].map(nameOf));
            const guesses = unknown.flatMap(({ label, key }) => (key ? `${label} is ${nameOf(key)}` : []));
            const [who, whom, one] = unknown.length === 1 ? ['this config is', 'it', 'it'] : ['these configs are', 'them', 'one'];
            yield {
                message: `nothing proves which validator ${who}, so the snapshot may be speaking for ${whom}`,
                details: [
                    ...(guesses.length > 0 ? [`the guess is that ${listed(guesses, 3)}, the one key that it leaves out`] : []),
                    `if ${one} is among ${suspects}, the snapshot stood in for that node, and a split or a halt can go unseen`,
                ],
                help: 'give each public key under `nodes` in the settings',
                spots: unknown.map((member) => spotIn(member, member.config.anchor)),
                policy: network.policy,
                subjects: ['key'],
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/unknown-validator.ts




const unknownValidator = {
    id: 'unknown-validator',
    summary: 'The snapshot has no quorum set for a validator that a config lists',
    severity: 'warning',
    *check({ networks }) {
        for (const { network } of networks) {
            const { snapshot, members, nodes, fbas } = network;
            if (!snapshot)
                continue;
            const here = new Set(members.map(({ key }) => key));
            const keys = members
                .flatMap(({ config }) => config.validators.map(({ key }) => key))
                // One that the snapshot shows as down is a finding of inactive-validator.
                .filter((key) => !here.has(key) && snapshot.nodes.get(key)?.validating !== false);
            const listedNodes = keys.flatMap((key) => nodeOf(network, key) ?? []);
            const unknown = setOf(fbas.size, listedNodes.filter((node) => nodes[node].source === 'assumed'));
            if (isEmpty(unknown))
                continue;
            const ids = membersOf(unknown).map((node) => fbas.ids[node]);
            yield {
                message: `the snapshot has no quorum set for ${count(ids.length, 'listed validator')}`,
                details: [`${phrases_names(network, unknown)} may be new, retired or mistyped`],
                help: 'check the keys with their operators, or refresh the snapshot',
                spots: listingSpots(network, members, unknown),
                policy: network.policy,
                network,
                subjects: ids,
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/unsafe-quorum.ts

const unsafeQuorum = {
    id: 'unsafe-quorum',
    summary: 'UNSAFE_QUORUM is on outside a standalone node',
    severity: 'warning',
    *check({ members }) {
        for (const member of members) {
            const { unsafeQuorum: setting, standalone, quorumSet } = member.config;
            if (!setting || standalone)
                continue;
            const common = { spots: [spotIn(member, setting.span)], policy: member.policy, subjects: ['on'] };
            if (setting.hides.length > 0) {
                yield {
                    ...common,
                    message: 'UNSAFE_QUORUM hides what stellar-core would refuse',
                    details: setting.hides,
                    subjects: ['on', 'needed'],
                    help: 'mend that and remove UNSAFE_QUORUM; on a test network, ignore this rule in the settings',
                };
            }
            else if (quorumSet) {
                yield {
                    ...common,
                    message: 'UNSAFE_QUORUM is on, but not needed',
                    help: 'remove it, so that stellar-core refuses an unsafe change later',
                };
            }
            else {
                yield {
                    ...common,
                    message: 'UNSAFE_QUORUM is on, and what it hides could not be worked out',
                    help: 'remove it, unless this is a test network',
                };
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/unused-snapshot.ts




const unusedSnapshot = {
    id: 'unused-snapshot',
    summary: 'The snapshot is of none of the networks that are checked',
    severity: 'error',
    *check({ censuses, project }) {
        for (const [snapshot, offered] of groupBy(censuses, ({ members }) => members[0].snapshot)) {
            if (!snapshot || censuses.some((census) => census.snapshot === snapshot))
                continue;
            const wellKnown = networkOfSnapshot(snapshot);
            // A config that cannot be read may be the one that it is for, and a standalone one needs none.
            const mayBeTheirs = offered.some(({ standalone, wellKnown: meant, members }) => standalone
                ? (wellKnown && meant === wellKnown) || members.flatMap(keysOf).some((key) => snapshot.nodes.has(key))
                : !meant && members.every(({ definition }) => !definition));
            if (mayBeTheirs)
                continue;
            const { policy } = offered[0];
            const names = listed(offered.map(({ name }) => name), 3);
            const setting = policy.snapshot?.value === snapshot.source.path ? policy.snapshot : undefined;
            // With only some paths named, the settings' snapshot may be for the configs that were left out.
            const mayBeOthers = setting && project.isPartial && wellKnown && offered.every((census) => census.wellKnown);
            yield {
                message: `${snapshot.source.path} is of none of the networks here, so nothing was checked against it`,
                details: [
                    wellKnown ? `it is of ${wellKnown.name}, and the configs are of ${names}` : `it shares no key with ${names}`,
                    ...(mayBeOthers ? ['it may be meant for configs outside the paths that were named'] : []),
                ],
                help: 'take a snapshot of the network that these configs are in, or correct their passphrase and validators',
                spots: [setting?.at ?? { source: snapshot.source, span: { start: 0, end: 0 } }],
                policy,
                severity: mayBeOthers ? 'warning' : 'error',
                subjects: ['unused'],
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/wrong-network.ts





const wrongNetwork = {
    id: 'wrong-network',
    summary: 'The passphrase, the validators and the archives are not of one network',
    severity: 'error',
    *check({ censuses }) {
        for (const census of censuses) {
            for (const member of census.members)
                yield* [...nearMiss(census, member), ...strangers(census, member)];
        }
    },
};
function* nearMiss({ wellKnown }, member) {
    const { passphrase, passphraseSpan } = member.config;
    if (!wellKnown || !passphraseSpan || passphrase === wellKnown.passphrase)
        return;
    yield {
        message: `NETWORK_PASSPHRASE is nearly that of ${wellKnown.name}, but not quite`,
        details: ['every signature covers the passphrase, so the node can hear no validator of that network'],
        help: `write "${wellKnown.passphrase}"; for a network of your own, choose one that is plainly different`,
        spots: [spotIn(member, passphraseSpan)],
        policy: member.policy,
        subjects: ['passphrase'],
    };
}
function* strangers(census, member) {
    const { config } = member;
    const stated = config.passphrase ?? census.passphrase;
    const home = stated === undefined ? networkOfContent(config) : census.wellKnown;
    // An operator may run one key in two networks. A config or the snapshot then shows it here.
    const votesHere = (key) => Boolean(census.snapshot?.nodes.get(key)?.quorumSet) ||
        census.members.some((each) => each.votes && each.key === key);
    const found = [
        ...(census.standalone ? [] : config.validators).map(({ key, name, span }) => ({
            network: knownValidator(key) && !votesHere(key) ? knownValidator(key).network : undefined,
            kind: 'validator',
            spot: () => spotIn(member, span, name ?? shortKey(key)),
        })),
        ...config.archiveReads.map(({ value, span }) => ({
            network: networkOfArchive(value),
            kind: 'archive',
            spot: () => spotIn(member, span),
        })),
    ];
    for (const [network, alike] of groupBy(found, (each) => each.network)) {
        if (!network || network === home)
            continue;
        const what = [...groupBy(alike, ({ kind }) => kind)].map(([kind, all]) => count(all.length, kind));
        const kinds = unique(alike.map(({ kind }) => kind));
        const ours = home?.name ?? 'a network of its own';
        const clash = stated === undefined ? `the rest of it is for ${ours}` : `its passphrase is that of ${ours}`;
        yield {
            message: `the config has ${listed(what)} of ${network.name}, but ${clash}`,
            details: kinds.map((kind) => kind === 'validator'
                ? `a validator of ${network.name} signs for that network, so the node never counts its vote`
                : `an archive of ${network.name} holds another chain, so catch-up fails whenever it is picked`),
            help: `keep to one network: take the passphrase, the validators and the archives all from ${home?.name ?? 'your own'}, or all from ${network.name}`,
            spots: alike.map(({ spot }) => spot()),
            policy: member.policy,
            subjects: kinds.map((kind) => `${kind} of ${network.name}`),
        };
    }
}

;// CONCATENATED MODULE: ./src/rules/index.ts





















/** The rules that one revision decides. Errors come first, so that time goes to the verdict before the warnings. */
const REVISION_RULES = [
    ...startUpRules,
    wrongNetwork,
    unusedSnapshot,
    quorumIntersection,
    noQuorum,
    resilience_resilience,
    failure_set_failureSet,
    intactnessProbability,
    committedSeed,
    singlePointOfFailure,
    unsafeQuorum,
    duplicateNode,
    nonVotingValidator,
    unidentifiedValidator,
    configDrift,
    unknownValidator,
    inactiveValidator,
    staleSnapshot,
];
/** The rules that compare it with a base. */
const COMPARISON_RULES = [
    policyLoosened([...REVISION_RULES, removedValidator, resilienceRegression]),
    removedValidator,
    resilienceRegression,
];
const RULES = [...REVISION_RULES, ...COMPARISON_RULES];
const RULE_IDS = RULES.map(({ id }) => id);

;// CONCATENATED MODULE: ./src/commands/load.ts








const DEFAULT_TIMEOUT_SECONDS = 60;
function requestOf({ cwd = process.cwd(), paths = [], config, snapshot, stdin }) {
    return { cwd, paths, settingsFile: config, snapshot, stdin, ruleIds: RULE_IDS };
}
function deadlineOf({ timeout = DEFAULT_TIMEOUT_SECONDS, onProgress }) {
    if (!(timeout >= 0))
        throw new input_error_InputError('the time-out must be a number of seconds');
    return new Deadline(timeout, onProgress);
}
/** Finding no input is not a pass. */
async function loadInputs(options, acceptSnapshots) {
    const project = await loadProject({ ...requestOf(options), acceptSnapshots });
    if (project.files.length > 0 || project.snapshots.length > 0)
        return project;
    const where = listed((options.paths?.length ? options.paths : ['.']).map((path) => (path === '-' ? 'standard input' : path)));
    const reasons = project.skipped.slice(0, 5).map(({ file, reason }) => `${file} (${reason})`);
    const hint = reasons.length > 0 ? `passed over ${listed(reasons)}` : 'a config has a [QUORUM_SET] or [[VALIDATORS]]';
    throw new input_error_InputError(`no stellar-core config found in ${where === '.' ? 'this folder' : where}; ${hint}`);
}
/** The networks of a project, once it is sure that the settings fit them. */
function checkedRevision(project, deadline, scope) {
    const revision = revisionOf(project, deadline, scope);
    const networks = revision.networks.map(({ network }) => network);
    checkSettingsNames({ members: revision.members, networks }, scope);
    for (const { any, at } of networks.flatMap(failureSetsOf)) {
        if (any?.of === 'countries')
            requireGrouping(networks, 'country', at);
        if (any?.of === 'providers')
            requireGrouping(networks, 'provider', at);
    }
    return revision;
}

;// CONCATENATED MODULE: ./src/commands/network-report.ts








const GROUPINGS = { organization: 'organizations', country: 'countries', provider: 'providers' };
const FIGURES = ['blocking', 'splitting', 'befouling'];
/** Beyond this many of our nodes, their own splitting sets come without the quorums, which would fill megabytes. */
const MOST_WITH_QUORUMS = 30;
function reportNetwork(questions, groupBy = 'organization') {
    const { network } = questions;
    const { fbas } = network;
    const unit = GROUPINGS[groupBy];
    const intersection = reportIntersection(questions);
    const failureSets = failureSetsOf(network).map((set) => reportFailureSet(questions, evaluateFailureSet(questions, set)));
    const figures = reportFigures(questions, unit);
    const probabilities = ownProbabilities(questions);
    return {
        name: network.name,
        groupBy,
        nodes: network.nodes.map(({ id, name, source }, node) => {
            return { id, name, organization: questions.groupName(unit, node), source, quorumSets: fbas.definitions[node] };
        }),
        down: isEmpty(network.down) ? undefined : idsOf(fbas, network.down),
        assumptions: [...network.assumptions, ...ungrouped(questions, unit)],
        intersection,
        ...figures,
        margin: reportMargin(questions, unit),
        ownNodes: network.own.map((node) => ({
            id: fbas.ids[node],
            ...reportFigures(questions, unit, node),
            margin: reportMargin(questions, unit, node),
        })),
        failureSets,
        probabilities: Array.isArray(probabilities) && probabilities.length > 0 ? probabilities : undefined,
    };
}
function reportIntersection(questions) {
    const found = questions.intersection();
    if (found.status !== 'split')
        return found;
    const [first, second] = found.quorums.map((quorum) => idsOf(questions.network.fbas, quorum));
    return { status: 'split', quorums: [first, second] };
}
function reportFigures(questions, unit, node) {
    const evaluated = questions.obstacle('byzantine') ? FIGURES.slice(0, 2) : FIGURES;
    const search = (figure, each) => {
        questions.working(`${figure} sets of ${node === undefined ? each : questions.network.nodes[node].name}`);
        return questions.figures(each)[figure](node);
    };
    const units = ['nodes', unit];
    for (const figure of node === undefined ? evaluated : []) {
        for (const each of units)
            questions.deadline.briefly(() => search(figure, each));
    }
    const both = (figure) => {
        if (!evaluated.includes(figure))
            return { nodes: null, organizations: null };
        const [nodes, organizations] = units.map((each) => reportFigure(questions, search(figure, each), node));
        return { nodes, organizations };
    };
    const [blocking, splitting, befouling] = [both('blocking'), both('splitting'), both('befouling')];
    const survived = (figure) => typeof figure?.size === 'number' ? figure.size - 1 : null;
    const resilience = { nodes: survived(befouling.nodes), organizations: survived(befouling.organizations) };
    return { blocking, splitting, befouling, resilience };
}
function reportMargin(questions, unit, node) {
    if (isEmpty(questions.network.down))
        return undefined;
    questions.working('the margin without the peers that are down');
    const [nodes, organizations] = ['nodes', unit].map((each) => reportFigure(questions, questions.withoutDownPeers().figures(each).blocking(node), node));
    return { nodes, organizations };
}
const knownIds = new WeakMap();
function reportFigure({ network }, minimum, node) {
    const { fbas, own } = network;
    const { atLeast, witness } = minimum;
    if (atLeast === Infinity)
        return null;
    const failed = witness ? remember(knownIds, witness.failed, () => idsOf(fbas, witness.failed)) : [];
    const figure = isExact(minimum)
        ? { size: atLeast, failed }
        : { size: null, status: 'inconclusive', atLeast, atMost: witness?.size ?? null, failed };
    if (witness?.quorums && (node === undefined || own.length <= MOST_WITH_QUORUMS)) {
        const [first, second] = node !== undefined && witness.quorums[1][node] ? witness.quorums.toReversed() : witness.quorums;
        const small = (quorum, keep) => idsOf(fbas, shrinkQuorum(fbas, quorum, witness.failed, keep));
        figure.quorums = [small(first, node), small(second)];
    }
    return figure;
}
function reportFailureSet({ network: { fbas } }, result) {
    const { settings, outcome } = result;
    const common = { name: settings.name, mode: settings.mode, any: settings.any, failed: idsOf(fbas, result.failed) };
    if (typeof outcome === 'string') {
        const status = outcome === 'out-of-time' ? 'inconclusive' : 'not-evaluated';
        return { ...common, status, intact: null, befouled: null, reasons: [] };
    }
    const befouled = union(outcome.halted, outcome.exposed);
    return {
        ...common,
        status: casualties(result) || result.vacuous ? 'missed' : isEmpty(result.required) ? 'evaluated' : 'met',
        intact: idsOf(fbas, outcome.intact),
        befouled: idsOf(fbas, befouled),
        reasons: membersOf(befouled).map((node) => ({
            id: fbas.ids[node],
            reason: outcome.halted[node] ? 'no-quorum' : 'split',
        })),
    };
}
/** Says so where a country or provider is asked for and not known. */
function ungrouped({ network }, unit) {
    const asked = [unit, ...failureSetsOf(network).map(({ any }) => any?.of)];
    return ['country', 'provider'].flatMap((field) => {
        const unknown = network.nodes.filter((node) => node[field] === undefined).map(({ name }) => name);
        if (!asked.includes(GROUPINGS[field]) || unknown.length === 0)
            return [];
        return [`the ${field} of ${sortedNames(unknown)} is not in the snapshot, so each is assumed to fail alone`];
    });
}

;// CONCATENATED MODULE: ./src/commands/analyze.ts








/** The networks of configs, or of a snapshot alone, for the commands that have no rules. */
async function loadNetworks(options, scope) {
    const project = await loadInputs(options, true);
    return checkedRevision(project, deadlineOf(options), scope);
}
/** The figures, with no rules and no gate. */
async function analyze(options = {}) {
    const revision = await loadNetworks(options, options.scope ?? 'all');
    const networks = revision.networks.map(({ network }) => network);
    const { fail = [], groupBy = 'organization' } = options;
    for (const name of fail.flat())
        requireName(networks, name);
    requireGrouping(networks, groupBy);
    const reports = revision.networks.map((questions) => {
        const asked = fail.filter((names) => names.some((name) => questions.network.aliases.has(name)));
        const failureSets = asked.map((names) => whatIf(questions, names));
        const report = reportNetwork(questions, groupBy);
        return { ...report, failureSets: [...failureSets, ...report.failureSets] };
    });
    const analysis = reportAnalysis(revision, reports);
    return redacted({ ...analysis, notes: [...troubles(revision), ...analysis.notes] });
}
function whatIf(questions, names) {
    const failed = resolveNames(questions.network, names);
    const settings = { name: names.join(','), mode: 'byzantine' };
    const outcome = questions.outcome('byzantine', failed);
    return reportFailureSet(questions, { settings, failed, outcome, required: setOf(failed.length) });
}
/** There are no findings here, so a config's first problem is given as a note. */
function troubles({ members }) {
    return members.flatMap((member) => {
        const { config, definition } = member;
        const problem = config.problems.find(({ refuses }) => refuses) ?? (definition ? undefined : config.problems[0]);
        if (!problem)
            return [];
        const { source, span } = placeIn(member, problem.span);
        const place = `${source.path}:${positionAt(source, span.start).line}`;
        return [`${place}: ${problem.refuses ? 'stellar-core would not start: ' : ''}${problem.message}`];
    });
}

;// CONCATENATED MODULE: ./src/compare/statuses.ts



/** The parts of a finding as texts. They hold no line number, so moving lines changes none. */
function partsOf({ rule, parts }, today = (text) => text) {
    return parts.map(({ owner, subject, node }) => JSON.stringify([rule, today(owner), today(subject), node && today(node)]));
}
/** Which of today's findings the base has too, how the others that it has got worse, and which of its own are gone. */
function sortByStatus(head, judgement, base) {
    const networkNames = new Map([...base.counterparts].map(([now, old]) => [old.network.name, now.name]));
    const oldParts = (finding) => partsOf(finding, (text) => (finding.network && networkNames.get(text)) ?? base.labels.get(text) ?? text);
    // Parts are counted, so that a second copy of an old flaw is new.
    const left = new Map();
    for (const part of base.judgement.findings.flatMap(oldParts))
        left.set(part, (left.get(part) ?? 0) + 1);
    const take = (part) => left.set(part, (left.get(part) ?? 0) - 1).get(part) >= 0;
    const existing = new Set();
    const worse = new Map();
    for (const finding of judgement.findings.filter((each) => partsOf(each).map(take).every(Boolean))) {
        const how = worseningOf(finding, head, base);
        if (how)
            worse.set(finding, how);
        else
            existing.add(finding);
    }
    const now = new Set(judgement.findings.flatMap((finding) => partsOf(finding)));
    const gone = base.judgement.findings.filter((finding) => !oldParts(finding).some((part) => now.has(part)));
    const isHidden = hiddenIn(head, judgement, base);
    return { existing, worse, fixed: gone.filter((finding) => !isHidden(finding)) };
}
function worseningOf({ network, worsening }, head, base) {
    const now = head.networks.find((questions) => questions.network === network);
    const old = network && base.counterparts.get(network);
    if (!worsening || !now || !old || shapeOf(now) === shapeOf(old))
        return undefined;
    return worsening(formerOf(now, old, base.labels));
}
/** All that the figures depend on. Where it is the same, no search is needed to know that nothing got worse. */
function shapeOf({ network: { fbas, nodes, own, down, policy } }) {
    const groups = nodes.map(({ id, organization, country, provider }) => [id, organization, country, provider]);
    return JSON.stringify([fbas.gates, fbas.roots, groups, own, down, policy.inactivePeers, policy.probability], (key, value) => (key === 'at' ? undefined : value));
}
/** A finding of the base is not fixed if today's run merely did not look: silenced, waived, undecided or left out. */
function hiddenIn(head, { undecided }, { counterparts, labels }) {
    const members = new Map(head.members.map((member) => [member.label, member]));
    const skipped = new Set(head.project.skipped.map(({ file }) => file));
    const silences = (policy, rule, path) => policy.rules.get(rule)?.value === 'off' || isIgnored(policy, rule, path);
    return ({ rule, network, spots }) => {
        if (network &&
            undecided.some((open) => open.rule === rule && counterparts.get(open.network)?.network === network)) {
            return true;
        }
        const today = [...counterparts].find(([, old]) => old.network === network)?.[0];
        const waived = network && today ? [...requirements(network.policy, today.policy)].map(({ was }) => was?.span) : [];
        return spots.some(({ member: old, source, span }) => {
            if (!old)
                return network ? waived.includes(span) : silences(head.project.settings.policy, rule, source.path);
            const member = members.get(labels.get(old.label));
            if (!member)
                return skipped.has(source.path);
            return silences(member.policy, rule, member.source.path) || (old.definition !== null && !member.definition);
        });
    };
}

;// CONCATENATED MODULE: ./src/engine/judge.ts


/** Runs the rules, applies the settings' levels and ignores, and makes one finding of those that have one cause. */
function judge(context, rules) {
    const judgement = { findings: [], undecided: [], ignored: 0 };
    for (const rule of rules) {
        const levelIn = (policy, standard = rule.severity) => policy.rules.get(rule.id)?.value ?? standard;
        // A rule that is off must not use up the others' time.
        const networks = context.networks.filter(({ network }) => rule.judgesSettings || levelIn(network.policy) !== 'off');
        const rulings = [];
        for (const found of rule.check({ ...context, networks })) {
            if ('question' in found) {
                const { policy, members } = found.network;
                const severity = levelIn(policy);
                if (severity === 'off' || members.every(({ source }) => isIgnored(policy, rule.id, source.path)))
                    continue;
                judgement.undecided.push({ ...found, rule: rule.id, severity });
                continue;
            }
            const severity = levelIn(found.policy, found.severity);
            if (severity === 'off')
                continue;
            const spots = remainingSpots(found.spots, found.policy, rule.id);
            if (spots.length === 0)
                judgement.ignored++;
            else
                rulings.push(rulingOf({ ...found, spots }, rule.id, severity));
        }
        for (const alike of groupBy(rulings, saying).values())
            judgement.findings.push(merged(alike));
    }
    return judgement;
}
function rulingOf(draft, rule, severity) {
    const { message, details, help, lacking, spots, network, worsening, subjects = [message], nodes = [undefined], } = draft;
    const owners = network ? [network.name] : unique(spots.map(({ member, source }) => member?.label ?? source.path));
    const parts = owners.flatMap((owner) => subjects.flatMap((subject) => nodes.map((node) => ({ owner, subject, node }))));
    return { rule, severity, message, details, help, lacking, spots, network, worsening, parts };
}
function saying({ severity, message, details, help, network }) {
    return JSON.stringify([severity, message, details, help, network?.name]);
}
function merged(alike) {
    const places = groupBy(alike.flatMap(({ spots }) => spots), ({ source, span }) => `${source.path}:${span.start}`);
    return { ...alike[0], spots: [...places.values()].map(([spot]) => spot), parts: alike.flatMap(({ parts }) => parts) };
}
// A place in the settings only explains a finding; it does not keep one alive whose configs are all ignored.
function remainingSpots(spots, policy, id) {
    const kept = spots.filter(({ source }) => !isIgnored(policy, id, source.path));
    return spots.some(({ member }) => member) && !kept.some(({ member }) => member) ? [] : kept;
}

;// CONCATENATED MODULE: ./src/fixes/edits.ts




/** A new line before the statement that starts at the offset, indented and ended as that one is. */
function insertBefore(source, offset, line) {
    return { source, span: { start: offset, end: offset }, text: line + breakAndIndent(source, offset) };
}
/** A new line after the one that holds the offset. */
function insertAfter(source, offset, line) {
    const rest = source.text.slice(offset).search(/[\r\n]|$/);
    return { source, span: { start: offset + rest, end: offset + rest }, text: breakAndIndent(source, offset) + line };
}
function breakAndIndent({ text }, offset) {
    const lineStart = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
    return (text.includes('\r\n') ? '\r\n' : '\n') + /^[ \t]*/.exec(text.slice(lineStart, offset))[0];
}
function lastFirst(edits) {
    // Configs that share a YAML anchor ask for the same edit.
    return [...groupBy(edits, ({ span }) => span.start).values()]
        .map(([edit]) => edit)
        .sort((a, b) => b.span.start - a.span.start);
}
function edited(text, edits, offset = 0) {
    return lastFirst(edits).reduce((result, { span, text: insert }) => result.slice(0, span.start - offset) + insert + result.slice(span.end - offset), text);
}
/** The file as it would be read after the edits. */
async function editFile(file, edits) {
    const own = edits.filter(({ source }) => source === file.source);
    if (own.length === 0)
        return file;
    const source = { ...file.source, text: edited(file.source.text, own) };
    const { variables, coreVersion } = file.policy;
    const read = await readConfigFile(source, { variables, coreVersion: coreVersion?.value, named: true });
    return { ...file, source, configs: 'configs' in read ? read.configs : [] };
}
async function editProject(project, edits) {
    return { ...project, files: await Promise.all(project.files.map((file) => editFile(file, edits))) };
}
/** A unified diff without context, cut from the masked text so that no secret is in it. */
function diffOf(edits) {
    const lines = [];
    for (const [source, own] of groupBy(edits, (edit) => edit.source)) {
        const masked = maskSource(source.text);
        lines.push(`--- a/${source.path}`, `+++ b/${source.path}`);
        let shift = 0;
        for (const [line, inLine] of groupBy(lastFirst(own).reverse(), ({ span }) => positionAt(source, span.start).line)) {
            const start = inLine[0].span.start - positionAt(source, inLine[0].span.start).column + 1;
            const end = start + masked.slice(start).search(/[\r\n]|$/);
            const old = masked.slice(start, end);
            const now = edited(old, inLine, start).split(/\r?\n/);
            // The mask leaves blanks where a comment was.
            const tidy = (text) => (old === source.text.slice(start, end) ? text : text.trimEnd());
            const unended = end === masked.length ? ['\\ No newline at end of file'] : [];
            const kept = now.length > 1 ? now.indexOf(old) : -1;
            const added = now.filter((_, i) => i !== kept).map((text) => `+${tidy(text)}`);
            const after = kept === 0 ? line : line - 1;
            const size = added.length === 1 ? '' : `,${added.length}`;
            if (kept >= 0)
                lines.push(`@@ -${after},0 +${after + 1 + shift}${size} @@`, ...added);
            else
                lines.push(`@@ -${line} +${line + shift}${size} @@`, `-${tidy(old)}`, ...unended, ...added, ...unended);
            shift += now.length - 1;
        }
    }
    return `${lines.join('\n')}\n`;
}

;// CONCATENATED MODULE: ./src/compare/changes.ts





/** The change in words. Configs that changed in the same way share a phrase. */
function describeChanges(head, base, { labels }) {
    const [now, before] = [versionsOf(head), versionsOf(base)];
    const today = new Map(head.members.map((member) => [member.label, member]));
    const kept = new Set(labels.values());
    const known = new Map();
    const edits = base.members.flatMap((old) => {
        const member = today.get(labels.get(old.label));
        if (!member)
            return [];
        const phrases = optionChanges(old, member);
        if (old.definition && member.definition) {
            const sameStart = remember(known, old.definition, () => new Map());
            phrases.unshift(...remember(sameStart, member.definition, () => differences(before.get(old), now.get(member))));
        }
        else if (old.definition || member.definition) {
            phrases.unshift(member.definition ? 'the quorum set can now be read' : 'the quorum set can no longer be read');
        }
        return phrases.length > 0 ? [{ label: member.label, text: phrases.join('; ') }] : [];
    });
    const added = head.members.filter(({ label }) => !kept.has(label));
    const removed = base.members.filter(({ label }) => !labels.has(label));
    const renamed = [...labels].filter(([from, to]) => from !== to).map(([from, to]) => `${from} to ${to}`);
    return [
        ...[...groupBy(edits, ({ text }) => text)].map(([text, alike]) => `${text} (in ${labelsOf(alike)})`),
        ...(added.length > 0 ? [`adds ${labelsOf(added)}`] : []),
        ...(removed.length > 0 ? [`removes ${labelsOf(removed)} from the check`] : []),
        ...(renamed.length > 0 ? [`renames ${listed(renamed, 3)}`] : []),
        ...(settingsOf(head.project) === settingsOf(base.project) ? [] : ['changes the settings']),
        ...(sameTexts(snapshotsOf(head.project), snapshotsOf(base.project)) ? [] : ['changes the snapshot']),
    ];
}
/** Whether any file that the check reads differs, if only in a comment. */
function anyFileDiffers(head, base) {
    const texts = (project) => [
        ...project.files.flatMap(({ source }) => [source.path, source.text]),
        settingsOf(project),
        ...snapshotsOf(project),
    ];
    return !sameTexts(texts(head), texts(base));
}
/** Whether both revisions have the same settings and snapshots. */
function sameBar(head, base) {
    return settingsOf(head) === settingsOf(base) && sameTexts(snapshotsOf(head), snapshotsOf(base));
}
function versionsOf({ networks }) {
    return new Map(networks.flatMap(({ network }) => network.members.map((member) => [member, { network, member }])));
}
function optionChanges(before, now) {
    const settings = [
        ['NETWORK_PASSPHRASE', ({ config }) => config.passphrase && `"${config.passphrase}"`],
        ["the node's key", ({ key }) => key && shortKey(key)],
        ['NODE_IS_VALIDATOR', ({ config }) => config.isValidator],
        ['NODE_HOME_DOMAIN', ({ config }) => config.homeDomain],
        ['RUN_STANDALONE', ({ config }) => config.standalone],
        ['FAILURE_SAFETY', ({ config }) => config.editable.failureSafety?.value],
        ['UNSAFE_QUORUM', ({ config }) => config.unsafeQuorum !== undefined],
    ];
    return settings
        .filter(([, read]) => read(before) !== read(now))
        .map(([name, read]) => `${name} ${read(before) ?? 'unset'} → ${read(now) ?? 'unset'}`);
}
/** What the settings say, without where they say it. */
function settingsOf({ settings: { policy, networks } }) {
    return JSON.stringify([policy, networks], (key, value) => {
        return key === 'at' ? undefined : value instanceof Map ? [...value] : value;
    });
}
function snapshotsOf({ files }) {
    return [...new Set(files.map(({ snapshot }) => snapshot))].flatMap((snapshot) => snapshot?.source.text ?? []);
}
function sameTexts(a, b) {
    return a.length === b.length && a.every((text, i) => text === b[i]);
}

;// CONCATENATED MODULE: ./src/compare/matching.ts
function match(head, base, renamed) {
    const today = new Set(head.members.map(({ label }) => label));
    const labels = new Map();
    for (const { label, source } of base.members) {
        const moved = (renamed.get(source.path) ?? source.path) + label.slice(source.path.length);
        if (today.has(moved))
            labels.set(label, moved);
    }
    // Git sees no rename of a file that is not yet added, or that changed much. The key or the text still shows it.
    const taken = new Set(labels.values());
    for (const old of base.members.filter(({ label }) => !labels.has(label))) {
        const same = head.members.find(({ label, key, source }) => !taken.has(label) && (key ? key === old.key : source.text === old.source.text));
        if (!same)
            continue;
        labels.set(old.label, same.label);
        taken.add(same.label);
    }
    const homes = new Map();
    for (const old of base.networks)
        for (const { label } of old.network.members)
            homes.set(labels.get(label), old);
    const counterparts = new Map();
    const free = new Set(base.networks);
    const byName = ({ name }) => [...free].find(({ network }) => network.name === name);
    const byConfig = ({ members }) => members.map(({ label }) => homes.get(label)).find((old) => old && free.has(old));
    // Which watcher's FBAS bears the plain name can change, so a name counts most where a config agrees.
    const byBoth = (network) => {
        const old = byName(network);
        return network.members.some(({ label }) => homes.get(label) === old) ? old : undefined;
    };
    for (const find of [byBoth, byConfig, byName]) {
        for (const { network } of head.networks) {
            const old = counterparts.has(network) ? undefined : find(network);
            if (!old)
                continue;
            counterparts.set(network, old);
            free.delete(old);
        }
    }
    return { counterparts, labels };
}

;// CONCATENATED MODULE: ./src/commands/check/base.ts









function resolveBase(ref, { paths, cwd }) {
    if (paths.includes('-'))
        throw new input_error_InputError('standard input has no base to compare with; leave out --base');
    return { ref, commit: resolveCommit(cwd, ref) };
}
/** Analyses the base revision. One that cannot be read makes every finding new, and is no error. */
async function loadBase({ ref, commit }, request, head, deadline) {
    try {
        const revision = revisionOf(await loadProject({ ...request, revision: commit }), deadline);
        // Probabilities that do not fit must show here, and not later in the report.
        for (const { network } of revision.networks) {
            if (network.policy.probability)
                failureModel(network, network.policy.probability);
        }
        const renamed = renamedFiles(request.cwd, commit);
        const matching = match(head, revision, renamed);
        const changes = describeChanges(head, revision, matching);
        return {
            base: { ...matching, revision, renamed, judgement: judge(revision, REVISION_RULES) },
            comparison: { ref, changed: changes.length > 0 || anyFileDiffers(head.project, revision.project), changes },
            notes: revision.members.length === 0 ? ['the base has no config, so every finding is new'] : [],
        };
    }
    catch (error) {
        if (!(error instanceof input_error_InputError))
            throw error;
        const note = `the base cannot be analysed, so every finding counts as new and nothing was compared: ${error.message}`;
        return { comparison: { ref, changed: true, changes: [] }, notes: [note] };
    }
}

;// CONCATENATED MODULE: ./src/compare/former-bar.ts


/**
 * Today's configs under the bar that the base set: its rules, requirements, assumptions, grouping and snapshot. What
 * only describes the files, such as `nodes` and `variables`, stays as it is today. `leftOut` are files that the base
 * checked and that today's settings pass over.
 */
function underFormerBar(head, base, { labels }, leftOut) {
    const formerly = new Map(base.members.map((member) => [labels.get(member.label) ?? member.label, member]));
    const formerOf = ({ configs }) => configs.map(({ label }) => formerly.get(label)).find(Boolean);
    const { files } = head.project;
    const censusOf = new Map(base.censuses.flatMap((census) => census.members.map((member) => [member, census])));
    const entriesFor = (old) => unique(files.filter((file) => censusOf.get(formerOf(file)) === censusOf.get(old)).map(({ network }) => network));
    const entries = new Map();
    const policies = new Map();
    const snapshots = new Map();
    const restored = (file, old) => {
        const census = censusOf.get(old);
        const homes = remember(entries, census, () => entriesFor(old));
        const [before, now] = [census.snapshot, file.snapshot];
        const sameBase = remember(policies, old.policy, () => new Map());
        return {
            ...file,
            policy: remember(sameBase, file.policy, () => withBarOf(old.policy, file.policy)),
            network: homes.length === 1 ? homes[0] : old.network,
            snapshot: before
                ? remember(remember(snapshots, before, () => new Map()), now, () => (now && isRefreshOf(before, now) ? now : before))
                : now,
        };
    };
    // A new file goes as those beside it that the base has.
    const companions = new Map(files.flatMap((file) => (formerOf(file) ? [[file.policy, formerOf(file)]] : [])));
    return {
        ...head.project,
        files: [...files, ...leftOut].map((file) => {
            const old = formerOf(file);
            if (old)
                return restored(file, old);
            const companion = companions.get(file.policy);
            return companion ? { ...restored(file, companion), network: file.network } : file;
        }),
    };
}
function withBarOf(before, now) {
    const { rules, ignore, resilience, failureSets, probability, unknownPeers, inactivePeers } = before;
    const coreVersion = now.coreVersion ?? before.coreVersion;
    return { ...now, rules, ignore, resilience, failureSets, probability, unknownPeers, inactivePeers, coreVersion };
}

;// CONCATENATED MODULE: ./src/commands/check/concealed.ts










/** A change cannot excuse itself, so where it alters the settings or the snapshot, it is judged by the base's too. */
async function findConcealed(head, judgement, base, request, deadline) {
    const leftOut = await loadLeftOut(head, base, request);
    if (leftOut.length === 0 && sameBar(head.project, base.revision.project)) {
        return { errors: [], unfixed: new Set(), undecided: [] };
    }
    const revision = revisionOf(underFormerBar(head, base.revision, base, leftOut), deadline);
    const strict = judge(revision, REVISION_RULES);
    const matching = match(revision, base.revision, base.renamed);
    const { existing, fixed } = sortByStatus(revision, strict, { ...matching, judgement: base.judgement });
    // A finding about a network is known by its subject, since the settings can give the network another name.
    const partsOf = ({ rule, parts, network }) => parts.map(({ owner, subject, node }) => JSON.stringify([rule, network ? '' : owner, subject, node]));
    const blocking = judgement.findings.filter(({ severity }) => severity === 'error');
    const isShown = (finding) => {
        const near = blocking.filter(({ network }) => !network || sharesConfig(finding, network.members));
        const shown = new Set(near.flatMap(partsOf));
        return partsOf(finding).every((part) => shown.has(part));
    };
    const old = [...matching.labels.values()].map((label) => ({ label }));
    const open = new Set(judgement.undecided.map(({ question }) => question));
    return {
        errors: strict.findings.filter((each) => each.severity === 'error' && !existing.has(each) && sharesConfig(each, old) && !isShown(each)),
        unfixed: new Set(base.judgement.findings.filter((finding) => !fixed.includes(finding))),
        undecided: strict.undecided
            .filter(({ because, severity, question }) => because === 'out-of-time' && severity === 'error' && !open.has(question))
            .map((each) => ({ ...each, question: `under the settings of the base, ${each.question}` })),
    };
}
function sharesConfig({ spots, network }, configs) {
    const labels = new Set(configs.map(({ label }) => label));
    const members = spots.flatMap(({ member }) => member ?? []);
    return (members.length > 0 ? members : (network?.members ?? [])).some(({ label }) => labels.has(label));
}
/** The files that the base checked and that are now passed over, as they are today. */
async function loadLeftOut(head, base, request) {
    const skipped = new Set(head.project.skipped.filter(({ leftOut }) => leftOut).map(({ file }) => file));
    const pathOf = ({ source }) => base.renamed.get(source.path) ?? source.path;
    const gone = base.revision.project.files.filter((file) => skipped.has(pathOf(file)));
    const files = [];
    for (const [policy, alike] of groupBy(gone, (file) => file.policy)) {
        const settings = { policy: { ...policy, snapshot: undefined, nodes: [] }, networks: [] };
        try {
            const project = await loadProject({ ...request, paths: alike.map(pathOf), snapshot: undefined, settings });
            files.push(...project.files.map((file) => ({ ...file, policy, snapshot: alike[0].snapshot })));
        }
        catch (error) {
            // What cannot be read is still reported as no longer checked.
            if (!(error instanceof input_error_InputError))
                throw error;
        }
    }
    return files;
}

;// CONCATENATED MODULE: ./src/files/write.ts





/** Replaces a file whole or not at all. Keeps its mode, and writes through a symbolic link. */
function writeAtomically(path, bytes) {
    try {
        const old = (0,external_node_fs_namespaceObject.statSync)(path, { throwIfNoEntry: false });
        // A rename would put a file in the place of /dev/stdout or of a pipe.
        if (old && !old.isFile())
            (0,external_node_fs_namespaceObject.writeFileSync)(path, bytes);
        else
            replace(linkTarget(path), bytes, old?.mode);
    }
    catch (error) {
        throw new input_error_InputError(`cannot be written: ${system_cause_systemCause(error)}`, path);
    }
}
function makeFolderFor(path) {
    try {
        mkdirSync(dirname(path), { recursive: true });
    }
    catch (error) {
        throw new InputError(`its folder cannot be made: ${systemCause(error)}`, path);
    }
}
/** Unlike realpath, this also follows a link to a file that is not there yet. */
function linkTarget(path) {
    if (!(0,external_node_fs_namespaceObject.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink())
        return path;
    return linkTarget((0,external_node_path_namespaceObject.resolve)((0,external_node_fs_namespaceObject.realpathSync)((0,external_node_path_namespaceObject.dirname)(path)), (0,external_node_fs_namespaceObject.readlinkSync)(path)));
}
function replace(target, bytes, mode) {
    const temporary = (0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)(target), `.${(0,external_node_crypto_namespaceObject.randomUUID)()}.tmp`);
    // Given the mode at once, since a config can hold a seed.
    const file = (0,external_node_fs_namespaceObject.openSync)(temporary, 'wx', mode ?? 0o666);
    try {
        try {
            (0,external_node_fs_namespaceObject.writeFileSync)(file, bytes);
            if (mode !== undefined)
                (0,external_node_fs_namespaceObject.fchmodSync)(file, mode & 0o7777);
            (0,external_node_fs_namespaceObject.fsyncSync)(file);
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(file);
        }
        (0,external_node_fs_namespaceObject.renameSync)(temporary, target);
    }
    catch (error) {
        (0,external_node_fs_namespaceObject.rmSync)(temporary, { force: true });
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/fixes/candidates.ts





/** Each threshold is tried this far up and down, and at the majorities that stellar-core asks for. */
const NEAR = 6;
function thresholdCandidates(members) {
    const tables = members.flatMap((member) => member.config.editable.tables.map((table) => ({ member, table })));
    const shape = ({ table }) => `${table.threshold}/${table.entries}`;
    const place = ({ table }) => JSON.stringify(table.path);
    // The same table where it is written alike, the same table everywhere, and all inner sets that are written alike.
    const scopes = [
        ...groupBy(tables, (found) => place(found) + shape(found)).values(),
        ...groupBy(tables, place).values(),
        ...groupBy(tables.filter(({ table }) => table.path.length > 0), shape).values(),
    ];
    return scopes.flatMap((scope) => {
        const { entries, threshold } = scope[0].table;
        const near = range(2 * NEAR + 1).map((step) => threshold - NEAR + step);
        const wanted = unique([...near, simpleMajority(entries), byzantineMajority(entries), entries]);
        const percents = wanted
            .filter((value) => value >= 1 && value <= entries)
            .map((value) => percentFor(entries, value));
        return unique(percents).flatMap((percent) => {
            const moved = scope.filter(({ table }) => thresholdOfPercent(table.entries, percent) !== table.threshold);
            const edits = moved.flatMap(({ member, table }) => setPercent(member, table, percent) ?? []);
            if (edits.length === 0)
                return [];
            const ratios = unique(moved.map(({ table }) => `${thresholdOfPercent(table.entries, percent)} of ${table.entries}`));
            const inner = unique(moved.flatMap(({ table }) => (table.path.length > 0 ? `[QUORUM_SET.${table.path.join('.')}]` : [])));
            const change = `THRESHOLD_PERCENT=${percent} (${listed(ratios, 2)})${inner.length > 0 ? ` for ${listed(inner, 2)}` : ''}`;
            const { table } = moved[0];
            return [{ change, edits, distance: Math.abs(thresholdOfPercent(table.entries, percent) - table.threshold) }];
        });
    });
}
function setPercent({ source }, { percent, header }, value) {
    if (percent)
        return { source, span: percent.span, text: String(value) };
    return header && insertAfter(source, header.start, `THRESHOLD_PERCENT=${value}`);
}
function failureSafetyCandidates(members) {
    const bearable = members.flatMap(({ config }) => (config.quorumSet ? closestBlockingSize(config.quorumSet) - 1 : []));
    const current = members[0]?.config.failureSafety ?? 0;
    return unique([1, ...bearable]).flatMap((value) => {
        const edits = members.flatMap((member) => setFailureSafety(member, value) ?? []);
        return edits.length > 0
            ? [{ change: `FAILURE_SAFETY=${value}`, edits, distance: Math.abs(value - current), local: true }]
            : [];
    });
}
function setFailureSafety({ source, config }, value) {
    const { failureSafety, optionOffset } = config.editable;
    if (failureSafety)
        return failureSafety.value === value ? undefined : { source, span: failureSafety.span, text: String(value) };
    return optionOffset === undefined ? undefined : insertBefore(source, optionOffset, `FAILURE_SAFETY=${value}`);
}
function qualityCandidates(members) {
    const written = members.flatMap(({ source, config }) => config.editable.qualities.map((found) => ({ source, ...found })));
    return [...groupBy(written, ({ homeDomain }) => homeDomain)].flatMap(([domain, places]) => QUALITIES.flatMap((quality, rank) => {
        const moved = places.filter(({ value }) => value !== quality);
        if (moved.length === 0)
            return [];
        const edits = moved.map(({ source, span }) => ({ source, span, text: `"${quality}"` }));
        return [
            {
                change: `QUALITY="${quality}" for ${domain}`,
                edits,
                distance: Math.abs(rank - QUALITIES.indexOf(moved[0].value)),
            },
        ];
    }));
}
/** For a value that stellar-core cannot read, such as 67.0 or "high": the one that was plainly meant. */
function spellingCandidates(spots) {
    const repairs = spots.flatMap(({ source, span }) => {
        const before = source.text.slice(Math.max(0, span.start - 40), span.start);
        const option = /\b(THRESHOLD_PERCENT|FAILURE_SAFETY|QUALITY)[ \t]{0,9}=[ \t]{0,9}$/.exec(before)?.[1];
        const written = source.text.slice(span.start, span.end);
        const bare = written
            .replace(/^["']|["']$/g, '')
            .trim()
            .toUpperCase();
        const meant = option === 'QUALITY'
            ? QUALITIES.filter((quality) => quality === bare).map((quality) => `"${quality}"`)[0]
            : /^\d+(?=(\.0*|%)?$)/.exec(bare)?.[0];
        return option && meant && meant !== written
            ? [{ change: `${option}=${meant}`, edit: { source, span, text: meant } }]
            : [];
    });
    if (repairs.length === 0)
        return [];
    return [
        {
            change: listed(unique(repairs.map(({ change }) => change))),
            edits: repairs.map(({ edit }) => edit),
            distance: 0,
        },
    ];
}

;// CONCATENATED MODULE: ./src/fixes/soundness.ts

// What a fix must leave behind, whatever levels the settings give the rules.
/** The configs of a file that an edit has made a difference to. */
function editedConfigs(before, after) {
    const gist = ({ quorumSet, failureSafety, problems, editable }) => JSON.stringify([
        quorumSet,
        failureSafety,
        problems.map(({ message }) => message),
        editable.qualities.map(({ value }) => value),
    ]);
    return after.configs
        .map(({ config }, i) => ({ old: before.configs[i]?.config ?? config, now: config }))
        .filter(({ old, now }) => after.configs.length === 1 || gist(old) !== gist(now));
}
/** Each edited config starts, can still be analysed, and has no threshold set where only UNSAFE_QUORUM lets it be. */
function leavesFilesSound(project, changed) {
    return changed.files.every((file, i) => {
        const before = project.files[i];
        if (file === before)
            return true;
        return (file.configs.length === before.configs.length &&
            editedConfigs(before, file).every(({ old, now }) => now.starts !== false &&
                (now.quorumSet !== null || old.quorumSet === null) &&
                now.editable.tables.every((table, t) => isSafe(table) || table.threshold === old.editable.tables[t]?.threshold)));
    });
}
function isSafe({ path, entries, threshold }) {
    return threshold >= (path.length === 0 ? byzantineMajority(entries) : simpleMajority(entries));
}
/** The network if it is not known to have intersection, and each of our nodes that is in no quorum. */
function harmsIn(questions) {
    const { census, fbas, own } = questions.network;
    const { status } = questions.intersection();
    const alive = questions.alive();
    const halted = own.filter((node) => !alive[node]).map((node) => `${census.name} halts ${fbas.ids[node]}`);
    return status === 'holds' ? halted : [`${census.name} ${status}`, ...halted];
}
/** A fork that is only suspected need not be mended, but must not be brought about. */
function doubtsIn({ network: { fork, census } }) {
    return fork ? [`${census.name} forks`] : [];
}

;// CONCATENATED MODULE: ./src/fixes/find-fix.ts













const NETWORK_RULES = ['quorum-intersection', 'no-quorum', 'resilience', 'failure-set', 'intactness-probability'];
const UNSAFE = ['failure-safety', 'low-threshold', 'quality', 'history-archive'];
const MALFORMED = ['invalid-quorum-set', 'invalid-option'];
const FILE_RULES = [...startUpRules, unsafeQuorum];
function mayHaveFix({ rule }) {
    return [NETWORK_RULES, UNSAFE, MALFORMED].some((rules) => rules.includes(rule));
}
/** The smallest edit that, analysed again, clears the finding, adds no error and leaves its files starting. */
async function findFix(finding, revision, before, deadline) {
    const concerned = unique(finding.spots.flatMap(({ member }) => member ?? []));
    const { project } = revision;
    try {
        for (const candidate of candidatesFor(finding, concerned)) {
            deadline.task = `looking for a fix for ${finding.rule}`;
            deadline.tick();
            const complete = await withFailureSafety(candidate, project, revision.members, finding);
            if (!complete)
                continue;
            const { change, edits, local } = complete;
            const proven = local
                ? provesLocally(edits, project, finding, deadline)
                : proves(edits, revision, finding, before, deadline);
            if (!(await proven))
                continue;
            const effect = finding.rule === 'quorum-intersection' ? 'restores intersection' : 'clears this';
            const files = listed(unique(edits.map(({ source }) => source.path)), 3);
            const description = `${change} in ${theseFiles(edits, finding) ?? files} ${effect}`;
            return { description, summary: `${change} in ${files}`, edits, local };
        }
    }
    catch (error) {
        if (error instanceof OutOfTime)
            return 'out-of-time';
        throw error;
    }
    return 'none';
}
/** "these 4 files" only where those are the ones that the finding points at. */
function theseFiles(edits, { spots }) {
    const files = unique(edits.map(({ source }) => source));
    const shown = unique(spots.flatMap(({ member }) => member?.source ?? []));
    if (files.length !== shown.length || !files.every((file) => shown.includes(file)))
        return undefined;
    return files.length === 1 ? 'this file' : `these ${files.length} files`;
}
function candidatesFor({ rule, network }, concerned) {
    const members = network?.members ?? concerned;
    // A fix must leave the file starting, so all of its misspelt values go together.
    const spots = concerned.flatMap(({ source, config }) => config.problems.filter(({ refuses }) => refuses).map(({ span }) => ({ source, span })));
    const all = [
        ...(network ? [] : spellingCandidates(spots)),
        ...(network || MALFORMED.includes(rule) ? [] : failureSafetyCandidates(members)),
        ...(MALFORMED.includes(rule) ? [] : [...thresholdCandidates(members), ...qualityCandidates(members)]),
    ];
    const same = ({ edits }) => edits.map((e) => `${e.source.path}:${e.span.start}:${e.text}`).join();
    return [...groupBy(all, same).values()]
        .map(([candidate]) => candidate)
        .sort((a, b) => a.edits.length - b.edits.length || a.distance - b.distance);
}
/**
 * Tries the candidate on one file, since most fail there already. A higher threshold can leave less room than
 * FAILURE_SAFETY claims; the candidate then lowers that too.
 */
async function withFailureSafety(candidate, { files }, members, finding) {
    const file = files.find(({ source }) => source === candidate.edits[0].source);
    const after = await editFile(file, candidate.edits);
    const left = editedConfigs(file, after)
        .map(({ now }) => now)
        .filter(({ starts }) => starts === false);
    if (left.length === 0)
        return candidate;
    const [{ quorumSet, problems }] = left;
    const onlySafety = problems.every(({ rule, refuses }) => !refuses || rule === 'failure-safety');
    if (!quorumSet || !onlySafety || finding.rule === 'failure-safety')
        return undefined;
    const value = closestBlockingSize(quorumSet) - 1;
    const touched = new Set(candidate.edits.map(({ source }) => source));
    const more = members
        .filter(({ source, config }) => touched.has(source) && (config.failureSafety ?? 0) > value)
        .flatMap((member) => setFailureSafety(member, value) ?? []);
    return {
        ...candidate,
        change: `${candidate.change} with FAILURE_SAFETY=${value}`,
        edits: [...candidate.edits, ...more],
    };
}
/** The networks stay as they are, so only the edited files are read and judged again. */
async function provesLocally(edits, whole, finding, deadline) {
    const own = new Set([...edits, ...finding.spots].map(({ source }) => source));
    const project = { ...whole, files: whole.files.filter(({ source }) => own.has(source)) };
    const changed = await editProject(project, edits);
    if (!leavesFilesSound(project, changed))
        return false;
    const [before, after] = [project, changed].map((each) => judge(revisionOf(each, deadline), FILE_RULES));
    return clears(finding, before, after);
}
async function proves(edits, { project, networks }, finding, before, deadline) {
    const changed = await editProject(project, edits);
    if (!leavesFilesSound(project, changed))
        return false;
    // The whole project says who votes where, but only the networks of the edited files can have changed.
    const paths = new Set(edits.map(({ source }) => source.path));
    const isTouched = ({ network }) => network.census.members.some(({ source }) => paths.has(source.path));
    const whole = revisionOf(changed, deadline);
    const revision = { ...whole, networks: whole.networks.filter(isTouched) };
    // Whatever level those rules have, it brings about no split or halt, and leaves none in the network that it is for.
    const tolerated = networks.filter((each) => isTouched(each) && each.network !== finding.network);
    const harmed = new Set([...tolerated.flatMap(harmsIn), ...networks.filter(isTouched).flatMap(doubtsIn)]);
    const harms = revision.networks.flatMap((each) => [...harmsIn(each), ...doubtsIn(each)]);
    deadline.tick();
    if (harms.some((harm) => !harmed.has(harm)))
        return false;
    const after = judge(revision, REVISION_RULES);
    deadline.tick();
    return clears(finding, before, after);
}
function clears(finding, before, after) {
    const [mine, old] = [new Set(partsOf(finding)), new Set(before.findings.flatMap((found) => partsOf(found)))];
    const stays = (found) => partsOf(found).some((part) => mine.has(part));
    const isNewError = (found) => found.severity === 'error' && partsOf(found).some((part) => !old.has(part));
    const wasOpen = new Set(before.undecided.map(({ question, because }) => question + because));
    return (!after.findings.some((found) => stays(found) || isNewError(found)) &&
        after.undecided.every(({ question, because, rule, severity }) => rule !== finding.rule && (severity !== 'error' || wasOpen.has(question + because))));
}

;// CONCATENATED MODULE: ./src/commands/check/fixing.ts










/** A fix can bring a finding to light that was hidden, such as a split in a file that could not be read. */
const MOST_ROUNDS = 100;
async function searchFixes(revision, judgement, deadline) {
    const searches = new Map();
    for (const finding of judgement.findings.filter(mayHaveFix)) {
        searches.set(finding, await findFix(finding, revision, judgement, deadline));
    }
    return searches;
}
/** Applies one proven fix after the other, each found for the files as the last one left them, and then saves. */
async function applyFixes(project, cwd, deadline) {
    if (project.files.some(({ source }) => source.path === STDIN_PATH)) {
        throw new input_error_InputError('--fix cannot change standard input; give it the file');
    }
    let fixed = project;
    const notes = [];
    for (let round = 1;; round++) {
        const { fixes, unfinished } = await nextFixes(checkedRevision(fixed, deadline, 'own'), deadline);
        fixed = await editProject(fixed, fixes.flatMap(({ edits }) => edits));
        notes.push(...fixes.map(({ summary }) => `applied a fix: ${summary}`));
        if (unfinished || round === MOST_ROUNDS)
            notes.push('--fix stopped before it had tried everything; run it again');
        else if (fixes.length > 0)
            continue;
        break;
    }
    fixed.files.forEach(({ source }, i) => {
        if (source !== project.files[i].source)
            writeAtomically((0,external_node_path_namespaceObject.resolve)(cwd, source.path), encode(source));
    });
    return { project: fixed, notes: notes.length > 0 ? notes : ['there was no proven fix to apply'] };
}
/** The first fix that is found. Local ones in different files cannot affect each other, so they go in together. */
async function nextFixes(revision, deadline) {
    const judgement = judge(revision, REVISION_RULES);
    const fixes = [];
    const touched = new Set();
    for (const finding of judgement.findings.filter(mayHaveFix)) {
        const fix = await findFix(finding, revision, judgement, deadline);
        if (fix === 'out-of-time')
            return { fixes, unfinished: true };
        if (fix === 'none')
            continue;
        if (!fix.local)
            return { fixes: fixes.length > 0 ? fixes : [fix] };
        if (fix.edits.some(({ source }) => touched.has(source)))
            break;
        for (const { source } of fix.edits)
            touched.add(source);
        fixes.push(fix);
    }
    return { fixes };
}

;// CONCATENATED MODULE: ./src/commands/check/gate.ts



const REASONS = {
    'out-of-time': 'the search ran out of time; allow more with --timeout',
    'no-intersection': 'that needs quorum intersection',
    sampled: 'the minimum lies inside the confidence interval of the sample',
};
/** With `never` the verdict is still the one for errors; only the exit code ignores it. */
function blocks(severity, { failOn }) {
    return severity === 'error' || (severity === 'warning' && failOn === 'warning');
}
/** An open question keeps the gate shut if a bad answer would. The others are only noted. */
function weighOpenQuestions(head, open, base, gate) {
    const [undecided, notes] = [[], []];
    const report = (text, blocking) => {
        if (blocking)
            undecided.push(text);
        else
            notes.push(`not decided: ${text}`);
    };
    for (const { question, because, network, severity, implied } of open) {
        if (implied)
            continue;
        const formerly = base?.counterparts.get(network)?.network;
        // A time-out in both revisions says nothing about whether the answer has changed.
        const old = because !== 'out-of-time' &&
            base?.judgement.undecided.some((o) => o.network === formerly && o.question === question && o.because === because);
        const text = `${head.networks.length > 1 ? `${network.name}: ` : ''}${question}: ${REASONS[because]}`;
        report(text, blocks(severity, gate) && !(old && gate.onlyNew));
    }
    const networks = head.networks.map(({ network }) => network);
    for (const use of namesInSettings({ members: head.members, networks })) {
        if (use.unread.length === 0 || isMatched(use))
            continue;
        const text = `what the settings ask about ${quoted(use.value)}: it matches no node of the configs that were analysed`;
        report(text, use.unread.some(({ policy }) => blocks(policy.rules.get(use.rule)?.value ?? 'error', gate)));
    }
    // A fragment is only a warning, but a run that has checked nothing must not pass on that account.
    const excused = head.members.some(({ config, policy }) => policy.rules.has('config-fragment') || config.problems.some(isError));
    if (networks.length === 0 && !excused)
        report('no quorum set could be analysed; check the rendered configs', true);
    return { undecided, notes };
}
function verdictOf(findings, undecided, gate) {
    const counts = ({ status }) => status !== 'fixed' && !(gate.onlyNew && status === 'existing');
    if (findings.some((finding) => counts(finding) && blocks(finding.severity, gate)))
        return 'fail';
    return undecided.length > 0 ? 'inconclusive' : 'pass';
}

;// CONCATENATED MODULE: ./src/commands/check/locations.ts




/** Masking reads the whole file, and no report shows the lines of more locations than this. */
const EXCERPTS = 3;
const masked = new WeakMap();
function locationsOf({ spots }) {
    return spots.map((spot, index) => locate(spot, index < EXCERPTS));
}
function locate({ source, span, label, member }, withExcerpt) {
    const { line, column } = positionAt(source, span.start);
    const start = span.start - column + 1;
    const lineBreak = /[\r\n]|$/g;
    lineBreak.lastIndex = span.start;
    const end = lineBreak.exec(source.text)?.index ?? source.text.length;
    const endColumn = Math.max(column + 1, Math.min(span.end, end) - start + 1);
    const location = { file: source.path, line, column, endColumn, label };
    // The mask knows what is harmless in a config, and nothing about other files.
    if (!withExcerpt || !member)
        return location;
    const excerpt = remember(masked, source, () => maskSource(source.text)).slice(start, end);
    const inComment = excerpt.slice(column - 1).trim() === '' && source.text.slice(span.start, end).trim() !== '';
    return inComment ? location : { ...location, excerpt: excerpt.trimEnd() };
}
function fingerprintOf({ rule, parts }) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256')
        .update(JSON.stringify([rule, parts[0]]))
        .digest('hex')
        .slice(0, 32);
}

;// CONCATENATED MODULE: ./src/commands/check.ts














const SEVERITIES = ['error', 'warning', 'note'];
/** Of the time that the gate leaves, so that the figures still get theirs. */
const SHARE_FOR_FIXES = 0.25;
/** The gate. Time goes first to what decides the verdict, then to fixes, then to the figures. */
async function check(options = {}) {
    const request = requestOf(options);
    const gate = { failOn: options.failOn ?? 'error', onlyNew: options.onlyNew ?? false };
    const loaded = await loadInputs(options, false);
    const baseRef = options.base === undefined ? undefined : resolveBase(options.base, request);
    const applied = options.fix ? await applyFixes(loaded, request.cwd, deadlineOf(options)) : undefined;
    const deadline = deadlineOf(options);
    const head = checkedRevision(applied?.project ?? loaded, deadline, 'own');
    const judgement = judge(head, REVISION_RULES);
    const compared = baseRef && (await loadBase(baseRef, request, head, deadline));
    const base = compared?.base;
    const statuses = base && sortByStatus(head, judgement, base);
    const concealed = base && (await findConcealed(head, judgement, base, request, deadline));
    const fixes = await searchFixes(head, judgement, deadline.share(SHARE_FOR_FIXES));
    const changes = judge({ ...head, base: base && { ...base, concealed: concealed.errors } }, COMPARISON_RULES);
    const statusOf = (ruling) => compared && (statuses?.existing.has(ruling) ? 'existing' : 'new');
    const findings = [
        ...[...judgement.findings, ...changes.findings].map((ruling) => findingOf(ruling, statusOf(ruling), fixes, statuses?.worse.get(ruling))),
        ...(statuses?.fixed ?? [])
            .filter((ruling) => !concealed.unfixed.has(ruling))
            .map((ruling) => findingOf(ruling, 'fixed', fixes)),
    ].sort((a, b) => urgency(a) - urgency(b));
    const undecided = [...judgement.undecided, ...changes.undecided, ...(concealed?.undecided ?? [])];
    const open = weighOpenQuestions(head, undecided, base, gate);
    const networks = head.networks.map((questions) => {
        const old = base?.counterparts.get(questions.network);
        return { ...reportNetwork(questions), base: old && reportNetwork(old) };
    });
    const analysis = reportAnalysis(head, networks);
    const ignored = judgement.ignored + changes.ignored;
    const notes = [
        ...(applied?.notes ?? []),
        ...(compared?.notes ?? (options.baseUnavailable ? [options.baseUnavailable] : [])),
        ...open.notes,
        ...analysis.notes,
        ...(ignored > 0 ? [`the settings ignore ${count(ignored, 'finding')}`] : []),
    ];
    return redacted({
        ...analysis,
        ...gate,
        verdict: verdictOf(findings, open.undecided, gate),
        findings,
        undecided: open.undecided,
        notes,
        rules: RULES.filter(({ id }) => findings.some(({ rule }) => rule === id)).map(({ id, summary }) => ({
            id,
            summary,
        })),
        comparison: compared?.comparison,
    });
}
/** Errors first, and of those a split, since a refusal beside it usually has the same cause. */
function urgency({ severity, rule }) {
    return 2 * SEVERITIES.indexOf(severity) + (rule === 'quorum-intersection' ? 0 : 1);
}
function findingOf(ruling, status, fixes, worse) {
    const { rule, severity, message, details = [], network, lacking } = ruling;
    const search = fixes.get(ruling);
    const fix = typeof search === 'object' ? { description: search.description, diff: diffOf(search.edits) } : undefined;
    const tried = search === 'none'
        ? 'no single change of a threshold or quality mends this'
        : 'the search for a fix ran out of time';
    const help = ruling.help ?? (lacking && typeof search === 'string' ? `${tried}; ${lacking}` : undefined);
    const locations = locationsOf(ruling);
    return {
        rule,
        severity,
        message,
        details: worse ? [...details, worse] : details,
        help: help && fix && repeats(help, fix.description) ? undefined : help,
        fix,
        locations,
        network: network?.name,
        fingerprint: fingerprintOf(ruling),
        status,
    };
}
/** Whether the help proposes only values that the fix sets. */
function repeats(help, fix) {
    const assignments = (text) => text.match(/\b[A-Z_]+="?\w+"?/g) ?? [];
    const proposed = assignments(help);
    return proposed.length > 0 && proposed.every((each) => assignments(fix).includes(each));
}

;// CONCATENATED MODULE: ./src/config/quorum/write-quorum-set.ts

/** Beyond 100 entries, a whole percentage cannot give every threshold. */
function isWritable(set) {
    const entries = entryCount(set);
    const percent = percentFor(entries, set.threshold);
    return (percent <= 100 && thresholdOfPercent(entries, percent) === set.threshold && set.innerQuorumSets.every(isWritable));
}
/** The quorum set as TOML, with a FAILURE_SAFETY if stellar-core's default is more than the set bears. */
function writeQuorumSet(set, labels) {
    const bearable = closestBlockingSize(set) - 1;
    const standard = entryCount(set) - byzantineMajority(entryCount(set));
    const needed = bearable > 0 && (standard === 0 || standard > bearable);
    const option = needed
        ? [`# This line goes above the first table of the file.\nFAILURE_SAFETY=${Math.min(bearable, standard || 1)}\n`]
        : [];
    return [...option, ...tables(set, 'QUORUM_SET', labels)].join('\n');
}
function tables(set, path, labels) {
    const entries = entryCount(set);
    const lines = [
        `[${path}]`,
        `THRESHOLD_PERCENT=${percentFor(entries, set.threshold)} # ${set.threshold} of ${entries}`,
    ];
    if (set.validators.length > 0) {
        const listed = set.validators.map(labels.entry).map(({ key, comment }) => {
            return `  ${JSON.stringify(key)},${comment === key ? '' : ` # ${comment.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, ' ')}`}`;
        });
        lines.push('VALIDATORS=[', ...listed, ']');
    }
    const taken = new Set();
    const inner = set.innerQuorumSets.flatMap((child) => {
        // In lower case, a name cannot be taken for one of the table's own keys.
        let name = labels
            .innerSet(child)
            .toLowerCase()
            .replace(/[^a-z0-9_-]+/g, '_');
        while (taken.has(name) || name === '')
            name += '_';
        taken.add(name);
        return tables(child, `${path}.${name}`, labels);
    });
    return [`${lines.join('\n')}\n`, ...inner];
}

;// CONCATENATED MODULE: ./src/network/layouts.ts









const MOST_THRESHOLDS = 12;
/** The validators that our configs list. For a snapshot alone, those of its core. */
function validatorsOf({ fbas, own, nodes }) {
    const listed = unique(own.flatMap((node) => fbas.definitions[node])).flatMap(listedNodes);
    const ids = new Set(own.length > 0 ? listed : idsOf(fbas, coreNodes(fbas)));
    return nodes.filter(({ id }) => ids.has(id));
}
/** The flat layouts and those by organization, at each threshold that is a majority. */
function layoutsOf(network) {
    const validators = validatorsOf(network);
    const inOrder = sortedBy(validators, ({ organization, name }) => `${organization} ${name}`);
    const ids = inOrder.map(({ id }) => id);
    const organizations = [...groupBy(inOrder, ({ organization }) => organization).values()];
    const alone = organizations.filter((nodes) => nodes.length === 1).map(([{ id }]) => id);
    const innerQuorumSets = organizations
        .filter((nodes) => nodes.length > 1)
        .map((nodes) => ({
        threshold: simpleMajority(nodes.length),
        validators: nodes.map(({ id }) => id),
        innerQuorumSets: [],
    }));
    const none = setOf(ids.length);
    const flat = thresholds(ids.length, (threshold) => ({ threshold, validators: ids, innerQuorumSets: [] }));
    const nested = thresholds(organizations.length, (threshold) => ({ threshold, validators: alone, innerQuorumSets }));
    const layout = (kind, description, set) => ({
        name: `${kind}-${set.threshold}`,
        description,
        network: {
            ...network,
            fbas: createFbas(new Map(ids.map((id) => [id, [set]]))),
            nodes: validators,
            own: [],
            core: none,
            down: none,
            fork: undefined,
        },
        ...written(set, validators),
    });
    return [
        ...flat.map((set) => layout('flat', `${set.threshold} of ${ids.length} nodes`, set)),
        ...(organizations.length > 1 && innerQuorumSets.length > 0 ? nested : []).map((set) => layout('orgs', `${set.threshold} of ${organizations.length} organizations`, set)),
    ];
}
/** From a majority up to all but one; where those are many, the ones nearest to two thirds. */
function thresholds(entries, build) {
    const [lowest, best] = [simpleMajority(entries), byzantineMajority(entries)];
    return range(entries + 1)
        .filter((threshold) => threshold > 0 && threshold >= lowest && threshold <= Math.max(best, entries - 1))
        .map(build)
        .filter(isWritable)
        .sort((a, b) => Math.abs(a.threshold - best) - Math.abs(b.threshold - best))
        .slice(0, MOST_THRESHOLDS)
        .sort((a, b) => a.threshold - b.threshold);
}
function written(set, validators) {
    const positions = new Map(validators.map(({ id }, position) => [id, position]));
    const nodeOf = (id) => validators[positions.get(id)];
    const write = (keyOf) => writeQuorumSet(set, {
        entry: (id) => ({ key: keyOf(id), comment: nodeOf(id).name }),
        innerSet: ({ validators: [id] }) => nodeOf(id).organization,
    });
    // The loader judges the very text that is printed, but with stand-ins, since not every id is a key.
    const standIn = (id) => encodePublicKey(Buffer.from(String(positions.get(id)).padStart(32)));
    const { problems } = readConfig(write(standIn));
    return { toml: write((id) => id), refusals: problems.filter(({ refuses }) => refuses).map(({ message }) => message) };
}

;// CONCATENATED MODULE: ./src/commands/layouts.ts







const SHARE_FOR_OTHERS = 0.75;
/** Compares the present layout with the others that the same validators could share. */
function compareLayouts(present, chances, choice) {
    const { network, deadline } = present;
    const validators = validatorsOf(network).map(({ id }) => id);
    // The layouts take turns, so that a hard one leaves the others their time. Only the present one can be irregular.
    const layouts = layoutsOf(network);
    const forOthers = deadline.share(SHARE_FOR_OTHERS);
    const others = layouts.map(({ network: laidOut, ...layout }, done) => {
        const turn = forOthers.share(1 / (layouts.length - done));
        return { ...layout, starts: layout.refusals.length === 0, ...measure(laidOut, validators, chances, turn) };
    });
    const starts = network.members.map(({ config }) => config.starts);
    const problems = network.members.flatMap(({ config }) => config.problems.filter(({ refuses }) => refuses));
    const current = {
        name: 'present',
        description: 'as it is now',
        starts: starts.includes(false) ? false : starts.length === 0 || starts.includes(null) ? null : true,
        refusals: [...new Set(problems.map(({ message }) => message))],
        toml: null,
        ...measure(network, validators, chances, deadline),
    };
    const chosen = choice === undefined ? best(others) : others.find(({ name }) => name === choice);
    if (choice !== undefined && !chosen) {
        throw new input_error_InputError(`there is no layout ${quoted(choice)}; the layouts are ${listed(others.map(({ name }) => name), 30)}`);
    }
    return { network: network.name, validators, layouts: [current, ...others], chosen: chosen?.name ?? null };
}
function measure(network, validators, chances, deadline) {
    const questions = new Questions(network, deadline);
    const { status } = questions.intersection();
    const figures = reportFigures(new Questions(network, deadline.share(0.5)), 'organizations');
    const nodes = validators.map((id) => network.fbas.numbers.get(id));
    const found = probabilitiesOf(questions, chances, nodes);
    const [probability = null] = typeof found === 'string' ? [] : found.sort((a, b) => a.intact - b.intact);
    return { intersection: status, ...figures, probability };
}
/** Of those that start, the one whose weakest validator is most likely intact; then the most resilient. */
function best(layouts) {
    const scores = ({ probability, resilience }) => [
        probability?.intact ?? -1,
        resilience.organizations ?? -1,
        resilience.nodes ?? -1,
    ];
    const better = (a, b) => scores(b)
        .map((score, i) => score - scores(a)[i])
        .find(Boolean) ?? 0;
    return layouts.filter(({ starts, probability }) => starts && probability).sort(better)[0];
}

;// CONCATENATED MODULE: ./src/fbas/lists/orbits.ts


function twinClasses(fbas) {
    const twins = twinsOf(fbas);
    return [...groupBy(range(fbas.size), (node) => twins[node]).values()];
}
function orbitOf(classes, set) {
    return classes.map((members) => ({ members, count: members.reduce((sum, node) => sum + set[node], 0) }));
}
function binomial(total, count) {
    let ways = 1n;
    for (let i = 0; i < count; i++)
        ways = (ways * BigInt(total - i)) / BigInt(i + 1);
    return ways;
}
function countOrbits(orbits) {
    let total = 0n;
    for (const orbit of orbits)
        total += orbit.reduce((ways, { members, count }) => ways * binomial(members.length, count), rearrangements(orbit));
    return total;
}
function rearrangements(orbit) {
    let ways = 1n;
    for (const [family, parts] of groupBy(orbit, (part) => part.family)) {
        let left = family?.length ?? 0;
        for (const { length } of family ? groupBy(parts, ({ count }) => count).values() : []) {
            ways *= binomial(left, length);
            left -= length;
        }
    }
    return ways;
}
/** Every set of each orbit, one at a time. */
function* expandOrbits(orbits, deadline) {
    for (const orbit of orbits) {
        // An odometer with one wheel for each class; a wheel holds the positions that are picked.
        const wheels = orbit.map(({ count }) => range(count));
        for (let more = true; more;) {
            deadline.tick();
            yield wheels.flatMap((picked, i) => picked.map((position) => orbit[i].members[position]));
            more = wheels.some((picked, i) => advance(picked, orbit[i].members.length));
        }
    }
}
/** Moves to the next choice, or back to the first and says so. */
function advance(picked, total) {
    const moving = picked.findLastIndex((position, i) => position < total - picked.length + i);
    const start = moving < 0 ? 0 : picked[moving] + 1;
    for (let i = Math.max(moving, 0); i < picked.length; i++)
        picked[i] = start + i - Math.max(moving, 0);
    return moving >= 0;
}

;// CONCATENATED MODULE: ./src/fbas/lists/quorums.ts








/**
 * The paper's traverseQuorums, for any family that has a greatest member inside each set. `leaving` gives the nodes
 * that go when one does.
 */
function* traverse(required, allowed, greatest, leaving, deadline) {
    const path = [];
    const enter = (within, kept) => {
        deadline.tick();
        const found = greatest(within);
        if (isEmpty(found) || !isSubset(kept, found))
            return undefined;
        path.push({ found, required: kept, open: membersOf(minus(found, kept)).reverse() });
        return found;
    };
    for (let next = enter(allowed, required); path.length > 0;) {
        if (next)
            yield next;
        const step = path[path.length - 1];
        const node = step.open.pop();
        if (node === undefined) {
            path.pop();
            next = undefined;
            continue;
        }
        const gone = leaving(node);
        next = gone.some((other) => step.required[other])
            ? undefined
            : enter(withoutNodes(step.found, gone), step.required);
        step.required = withNodes(step.required, [node]);
    }
}
/** The paper's enumerateQuorums, with polynomial delay: all quorums between `required` and `allowed`. */
function enumerateQuorums(fbas, deadline, required = setOf(fbas.size), allowed = allNodes(fbas)) {
    return traverse(required, allowed, (within) => greatestQuorum(fbas, within), (node) => [node], deadline);
}
/**
 * The DSets: V, and the complements of the quorums that have intersection once all else is deleted. With `toCount`,
 * the orbits are those of families.
 */
function* dsetOrbits(fbas, deadline, toCount = false) {
    const classes = twinClasses(fbas);
    const families = toCount
        ? swappable(fbas, classes, (nodes) => ({ nodes, shape: String(nodes.length) }), deadline)
        : classes.map((members) => [members]);
    // A node leaves with its later twins, and with those in the same places of its family's later classes.
    const leaving = (node) => {
        const family = families.find((alike) => alike.some((members) => members.includes(node)));
        const index = family.findIndex((members) => members.includes(node));
        return family.slice(index).flatMap((members) => members.slice(family[index].indexOf(node)));
    };
    const orbit = (dset) => families.flatMap((family) => orbitOf(family, dset).map((part) => ({ ...part, family })));
    // With intersection, intactNodes leaps to the next DSet. Without it, each quorum has to be tried.
    const intersects = !disjointQuorums(fbas, deadline);
    const intactAfter = intactNodesOfMany(fbas, deadline);
    const greatest = (within) => intersects ? intactAfter(complement(within)) : greatestQuorum(fbas, within);
    const known = new Map();
    const leavingWith = (node) => remember(known, node, () => leaving(node));
    for (const quorum of traverse(setOf(fbas.size), allNodes(fbas), greatest, leavingWith, deadline)) {
        const dset = complement(quorum);
        if (intersects || !disjointQuorums(fbas, deadline, dset))
            yield orbit(dset);
    }
    yield orbit(allNodes(fbas));
}

;// CONCATENATED MODULE: ./src/fbas/lists/slices.ts



/** The definitions that the node uses, after the node-removal transform. */
function transformedDefinitions(fbas, node) {
    return fbas.definitions[node].map((definition) => transformFor(definition, fbas.ids[node]));
}
/** Whether slice generation gives no slice twice: no node is listed twice, and no two siblings can both be empty. */
function hasDistinctSlices(definition) {
    const mayBeEmpty = (set) => set.innerQuorumSets.filter(mayBeEmpty).length >= set.threshold;
    const distinct = ({ innerQuorumSets }) => innerQuorumSets.filter(mayBeEmpty).length < 2 && innerQuorumSets.every(distinct);
    const listed = listedNodes(definition);
    return unique(listed).length === listed.length && distinct(definition);
}
/** The paper's S(v). It remembers the slices only where one could come twice. */
function* slicesOf(fbas, node, deadline) {
    const definitions = transformedDefinitions(fbas, node);
    const seen = definitions.length === 1 && hasDistinctSlices(definitions[0]) ? undefined : new Set();
    for (const definition of definitions) {
        for (const generated of generateSlices(definition)) {
            deadline.tick();
            const slice = unique(generated).sort();
            const key = seen ? JSON.stringify(slice) : '';
            if (!seen?.has(key))
                yield slice;
            seen?.add(key);
        }
    }
}
/** The number of slices of a definition that has distinct ones. */
function countGenerated(definition) {
    const { threshold, validators, innerQuorumSets } = withoutDeadSets(definition);
    if (threshold > validators.length + innerQuorumSets.length)
        return 0n;
    const ways = [1n, ...new Array(threshold).fill(0n)];
    for (const choices of [...validators.map(() => 1n), ...innerQuorumSets.map(countGenerated)]) {
        for (let taken = threshold; taken > 0; taken--)
            ways[taken] += ways[taken - 1] * choices;
    }
    return ways[threshold];
}

;// CONCATENATED MODULE: ./src/fbas/intact-sets.ts








// The paper's second kind of intactness, in which quorums depend on the ill-behaved nodes B.
/** Whether the nodes are a B-intact set: a quorum, within which any two B-quorums that meet it meet each other. */
function isIntactSet(fbas, illBehaved, nodes, deadline) {
    if (isEmpty(nodes))
        return true;
    if (!isEmpty(intersect(nodes, illBehaved)) || !isQuorum(fbas, nodes))
        return false;
    // The complement of a DSet always is one, by the paper's lemma.
    if (!disjointQuorums(fbas, deadline, complement(nodes)))
        return true;
    // Take the greatest B-quorum on each side, and withdraw a node that they share from one side or the other.
    const greatest = (within) => greatestQuorum(fbas, within, illBehaved);
    const everyone = greatest(allNodes(fbas));
    const pending = [[everyone, everyone]];
    for (let sides = pending.pop(); sides; sides = pending.pop()) {
        deadline.tick();
        const [first, second] = sides;
        if (sides.some((side) => isEmpty(intersect(side, nodes))))
            continue;
        const shared = intersect(nodes, intersect(first, second)).indexOf(1);
        if (shared < 0)
            return false;
        pending.push([greatest(withoutNodes(first, [shared])), second]);
        if (first !== second)
            pending.push([first, greatest(withoutNodes(second, [shared]))]);
    }
    return true;
}
/** The B-intact sets that are not empty. */
function* intactSets(fbas, illBehaved, deadline) {
    for (const quorum of enumerateQuorums(fbas, deadline, undefined, complement(illBehaved))) {
        if (isIntactSet(fbas, illBehaved, quorum, deadline))
            yield quorum;
    }
}
/** The B-subslice property, under which the nodes of B-intact sets are exactly the intact nodes. */
function hasSubsliceProperty(fbas, illBehaved, deadline) {
    const numberOf = (id) => fbas.numbers.get(id);
    return membersOf(complement(illBehaved)).every((node) => {
        // A slice satisfies the definition that it came from, and so every node in it that shares that definition.
        const differs = (id) => !illBehaved[numberOf(id)] && fbas.roots[numberOf(id)] !== fbas.roots[node];
        if (!fbas.definitions[node].flatMap(listedNodes).some(differs))
            return true;
        for (const slice of slicesOf(fbas, node, deadline)) {
            const members = new Set(slice);
            const served = (id) => fbas.definitions[numberOf(id)].some((definition) => satisfies(definition, (other) => members.has(other)));
            if (!slice.filter(differs).every(served))
                return false;
        }
        return true;
    });
}

;// CONCATENATED MODULE: ./src/fbas/lists/count-quorums.ts







/** A gate's state is the number of entries that it still lacks, or one of these. */
const SATISFIED = 0;
const count_quorums_FAILED = -1;
const IRRELEVANT = -2;
/** Beyond this many gate states, partial sets are followed in batches: that bounds memory, and only merges fewer. */
const MOST_STATES = 2_000_000;
/**
 * Counts the quorums that hold the required nodes, without listing them. It decides one class of twins after the
 * other, and merges the partial sets that the remaining classes cannot tell apart.
 */
function countQuorums(fbas, deadline, holding = setOf(fbas.size), mostStates = MOST_STATES) {
    const { gates, roots } = fbas;
    const alive = greatestQuorum(fbas, allNodes(fbas));
    const listing = listingGates(fbas, range(gates.length));
    const parents = gates.map(() => []);
    gates.forEach(({ inner }, gate) => inner.forEach((child) => parents[child].push(gate)));
    // Nodes come after those that they rely on, and the classes of one inner set come together, so that few gates are
    // half decided at any time.
    const component = new Int32Array(fbas.size);
    componentsWithin(fbas, alive).forEach((nodes, index) => nodes.forEach((node) => (component[node] = index + 1)));
    const firstGate = ([node]) => listing[node][0] ?? gates.length;
    const classes = twinClasses(fbas).sort((a, b) => component[a[0]] - component[b[0]] || firstGate(a) - firstGate(b));
    const lastUse = new Map(classes.map(([node], index) => [roots[node], index]));
    /** Tells a gate of decided entries. False if a required gate fails. */
    const report = (state, gate, satisfied, decided) => {
        if (state.lacking[gate] <= SATISFIED)
            return true;
        state.lacking[gate] = Math.max(SATISFIED, state.lacking[gate] - satisfied);
        state.open[gate] -= decided;
        return settle(state, gate);
    };
    const settle = (state, gate) => {
        if (state.lacking[gate] > state.open[gate])
            state.lacking[gate] = count_quorums_FAILED;
        if (state.lacking[gate] > SATISFIED)
            return true;
        const satisfied = state.lacking[gate] === SATISFIED ? 1 : 0;
        if (!satisfied && state.required[gate])
            return false;
        return parents[gate].every((parent) => report(state, parent, satisfied, 1));
    };
    const keyOf = (state, done) => {
        const key = [];
        for (let gate = gates.length - 1; gate >= 0; gate--) {
            const undecided = state.lacking[gate] > SATISFIED;
            const wanted = undecided && (state.required[gate] || parents[gate].some((parent) => state.lacking[parent] > SATISFIED));
            if (!wanted && (lastUse.get(gate) ?? -1) <= done)
                state.lacking[gate] = IRRELEVANT;
            else if (undecided)
                key.push(gate, state.lacking[gate], state.open[gate], state.required[gate]);
            else
                key.push(gate, state.lacking[gate]);
        }
        return key.join();
    };
    const countFrom = (start, partials) => {
        let total = 0n;
        for (let index = start; index < classes.length; index++) {
            const members = classes[index];
            const [node] = members;
            const fixed = members.filter((member) => holding[member]).length;
            const next = new Map();
            for (let count = fixed; count <= (alive[node] ? members.length : 0); count++) {
                const choices = binomial(members.length - fixed, count - fixed);
                for (const { lacking, open, required, ways } of partials) {
                    deadline.tick();
                    if (count > 0 && lacking[roots[node]] === count_quorums_FAILED)
                        continue;
                    const state = { lacking: [...lacking], open: [...open], required: [...required], ways: ways * choices };
                    if (count > 0)
                        state.required[roots[node]] = 1;
                    if (!listing[node].every((gate) => report(state, gate, count, members.length)))
                        continue;
                    const key = keyOf(state, index);
                    const known = next.get(key);
                    if (known)
                        known.ways += state.ways;
                    else
                        next.set(key, state);
                    if (next.size * gates.length < mostStates)
                        continue;
                    total += countFrom(index + 1, [...next.values()]);
                    next.clear();
                }
            }
            partials = [...next.values()];
        }
        return partials.reduce((sum, { ways }) => sum + ways, total);
    };
    const initial = {
        lacking: gates.map(({ threshold }) => threshold),
        open: gates.map(({ nodes, inner }) => nodes.length + inner.length),
        required: gates.map(() => 0),
        ways: 1n,
    };
    const decided = range(gates.length).filter((gate) => initial.lacking[gate] === SATISFIED || initial.lacking[gate] > initial.open[gate]);
    for (const gate of decided)
        if (initial.lacking[gate] > SATISFIED)
            initial.lacking[gate] = count_quorums_FAILED;
    for (const gate of decided)
        settle(initial, gate);
    // The empty set passes every test, and is no quorum.
    return countFrom(0, [initial]) - (holding.includes(1) ? 0n : 1n);
}

;// CONCATENATED MODULE: ./src/fbas/lists/minimal-failures.ts









/**
 * The minimal blocking or splitting sets, of the network or of one node, as orbits of groups. With `toCount`, the
 * orbits are those of families.
 */
function* minimalFailureOrbits(fbas, figure, groups, deadline, node, toCount = false) {
    const targets = node === undefined ? undefined : setOf(fbas.size, [node]);
    // Whether the core has a quorum, or the node has one, does not depend on the others, so they may as well be down.
    const bystanders = complement(targets ? reach(fbas, targets) : coreNodes(fbas));
    const solver = (failed, spared) => {
        if (figure === 'blocking')
            return new Blocker(fbas, groups, deadline, union(failed, bystanders), spared).attempt(targets);
        const splitter = new Splitter(fbas, { groups, deleted: failed, spared, anchor: node }, deadline);
        return (budget) => splitter.within(budget);
    };
    const own = node === undefined ? [] : [groups.of[node]];
    const others = range(groups.members.length).filter((group) => !own.includes(group));
    const kinds = [...groupBy(others, (group) => groups.kind[group]).values()];
    const describe = (kind) => ({
        nodes: kind.flatMap((group) => groups.members[group]),
        shape: `${kind.length} of ${groups.members[kind[0]].length}`,
    });
    const families = toCount ? swappable(fbas, kinds, describe, deadline) : kinds.map((kind) => [kind]);
    const familyOf = new Map(families.flatMap((family) => family.flat().map((group) => [group, family])));
    const usefulCounts = usefulCountsOf(fbas, groups, figure, nodesOf(groups, own));
    const smallest = (attempt) => {
        for (let budget = 0; budget <= others.length;) {
            const found = attempt(budget);
            if (typeof found !== 'number')
                return found;
            budget = found;
        }
        return undefined;
    };
    // Each step settles how many groups of one kind fail. The solver says whether any set is left, and which kind helps.
    function* visit(orbit, settled) {
        const chosen = orbit.flatMap(({ members, count }) => members.slice(0, count));
        const failed = nodesOf(groups, chosen);
        for (let spared = settled, more; (more = smallest(solver(failed, spared)));) {
            if (more.size === 0) {
                const fewer = chosen.length > 0 && solver(setOf(fbas.size), complement(failed))(chosen.length - 1);
                if (typeof fewer !== 'object')
                    yield orbit;
                return;
            }
            // The kinds of a family take their turns in order. If none of this one fails, none of the later ones does.
            const family = familyOf.get(groupsIn(groups, more.failed)[0]);
            const earlier = orbit.filter((part) => part.family === family);
            const members = family[earlier.length];
            const [fewest, most] = usefulCounts(members);
            for (let count = fewest; count <= Math.min(most, earlier.at(-1)?.count ?? most); count++) {
                yield* visit([...orbit, { members, count, family }], union(spared, nodesOf(groups, members)));
            }
            spared = union(spared, nodesOf(groups, family.flat()));
        }
    }
    yield* visit([], nodesOf(groups, own));
}
/** The fewest and the most groups of one kind that a minimal set can hold, if it holds any. */
function usefulCountsOf(fbas, groups, figure, spared) {
    const listing = listingGates(fbas, range(fbas.gates.length));
    const twins = twinsOf(fbas);
    return (kind) => {
        const [node, ...more] = groups.members[kind[0]];
        if (more.length > 0)
            return [1, kind.length];
        const gates = listing[node].map((gate) => fbas.gates[gate]);
        const needed = gates.reduce((most, { threshold }) => Math.max(most, threshold), 1);
        // Liars that satisfy every gate that lists them need no more of their kind.
        if (figure === 'splitting')
            return [1, Math.min(kind.length, needed)];
        // Crashed twins change nothing while the others satisfy every gate that lists them, a spared twin included.
        const alike = Uint8Array.from(twins, (twin) => (twin === twins[node] ? 1 : 0));
        const fewest = Math.max(1, kind.length + membersOf(intersect(alike, spared)).length - needed + 1);
        // Once they have blocked all those gates, the rest serve nobody, and matter only as a quorum of their own.
        const enough = gates.reduce((most, { nodes, inner, threshold }) => Math.max(most, nodes.length + inner.length - threshold + 1), 0);
        return [fewest, isEmpty(greatestQuorum(fbas, alike)) ? Math.min(kind.length, enough) : kind.length];
    };
}

;// CONCATENATED MODULE: ./src/fbas/lists/minimal-quorums.ts






/** For each gate, how many of its entries the nodes satisfy. */
function tallies(fbas, nodes) {
    const counts = [];
    for (const { nodes: listed, inner } of fbas.gates) {
        let count = 0;
        for (const node of listed)
            count += nodes[node];
        for (const gate of inner)
            if (counts[gate] >= fbas.gates[gate].threshold)
                count++;
        counts.push(count);
    }
    return counts;
}
/** The nodes that can count towards a slice within `available`. In a minimal quorum of two or more, all do. */
function usefulNodes(fbas, available, reachable) {
    const wanted = setOf(fbas.gates.length, membersOf(available).map((node) => fbas.roots[node]));
    const useful = setOf(fbas.size);
    for (let number = fbas.gates.length - 1; number >= 0; number--) {
        const { threshold, nodes, inner } = fbas.gates[number];
        if (!wanted[number] || reachable[number] < threshold)
            continue;
        for (const node of nodes)
            useful[node] = 1;
        for (const gate of inner)
            wanted[gate] = 1;
    }
    return useful;
}
/**
 * The paper's traverseMinQuorums: the minimal quorums between `chosen` and `available`. It picks only nodes that a
 * chosen one still needs, and of twins always the first.
 */
function* minimalQuorumsFrom(fbas, first, within, deadline) {
    const twins = twinsOf(fbas);
    const pending = [{ chosen: setOf(fbas.size, [first]), available: within }];
    for (let step = pending.pop(); step; step = pending.pop()) {
        deadline.tick();
        const { chosen } = step;
        const inside = greatestQuorum(fbas, chosen);
        if (!isEmpty(inside)) {
            const classes = unique(membersOf(chosen).map((node) => twins[node]));
            const spare = (node) => !isEmpty(greatestQuorum(fbas, withoutNodes(chosen, [node])));
            if (isSubset(chosen, inside) && !classes.some(spare))
                yield chosen;
            continue;
        }
        const available = greatestQuorum(fbas, step.available);
        const [have, reachable] = [tallies(fbas, chosen), tallies(fbas, available)];
        if (!isSubset(chosen, intersect(available, usefulNodes(fbas, available, reachable))))
            continue;
        const lacking = (gate) => have[gate] < fbas.gates[gate].threshold;
        const neededBy = (gate) => {
            const { nodes, inner } = fbas.gates[gate];
            const open = inner.filter((child) => lacking(child) && reachable[child] >= fbas.gates[child].threshold);
            // A set that is begun is finished first, so that a dead end shows at once.
            const begun = open.find((child) => have[child] > 0);
            if (begun !== undefined)
                return neededBy(begun);
            return nodes.find((node) => available[node] && !chosen[node]) ?? neededBy(open[0]);
        };
        const next = neededBy(membersOf(chosen)
            .map((node) => fbas.roots[node])
            .find(lacking));
        const alike = membersOf(available).filter((node) => twins[node] === twins[next] && !chosen[node]);
        pending.push({ chosen, available: withoutNodes(available, alike) }, { chosen: withNodes(chosen, [next]), available });
    }
}
function* minimalQuorumOrbits(fbas, deadline) {
    const classes = twinClasses(fbas);
    let available = coreNodes(fbas);
    for (const members of classes) {
        if (!available[members[0]])
            continue;
        for (const quorum of minimalQuorumsFrom(fbas, members[0], available, deadline))
            yield orbitOf(classes, quorum);
        available = greatestQuorum(fbas, withoutNodes(available, members));
    }
}
/** The nodes that are in some minimal quorum. */
function topTier(fbas, deadline) {
    const twins = twinsOf(fbas);
    const core = coreNodes(fbas);
    const found = new Set();
    for (const [first] of twinClasses(fbas)) {
        if (!core[first] || found.has(first))
            continue;
        const [quorum] = minimalQuorumsFrom(fbas, first, core, deadline);
        for (const node of quorum ? membersOf(quorum) : [])
            found.add(twins[node]);
    }
    return Uint8Array.from(twins, (twin) => (found.has(twin) ? 1 : 0));
}

;// CONCATENATED MODULE: ./src/fbas/lists.ts










function listingOf(fbas, kind, { groups, node }, deadline) {
    const holding = setOf(fbas.size, node === undefined ? [] : [node]);
    const holds = (nodes) => node === undefined || nodes.includes(node);
    const ofOrbits = (orbits) => listing(() => mapped(expandOrbits(orbits(), deadline), (set) => [...set, ...(node === undefined ? [] : [node])].sort(ascending)), () => countOrbits(orbits()));
    switch (kind) {
        case 'slices': {
            const [only, ...more] = transformedDefinitions(fbas, node);
            const sets = () => mapped(slicesOf(fbas, node, deadline), (ids) => ids.map((id) => fbas.numbers.get(id)));
            return listing(sets, only && more.length === 0 && hasDistinctSlices(only) ? () => countGenerated(only) : undefined);
        }
        case 'quorums':
            return listing(() => mapped(enumerateQuorums(fbas, deadline, holding), membersOf), () => countQuorums(fbas, deadline, holding));
        case 'minimal-quorums': {
            const found = ofOrbits(() => around(minimalQuorumOrbits(fbas, deadline), node));
            const shared = node === undefined ? sharedDefinition(fbas) : undefined;
            return shared ? { ...found, count: () => countGenerated(shared) } : found;
        }
        case 'dsets': {
            const found = ofOrbits(() => around(dsetOrbits(fbas, deadline), node));
            return node === undefined ? { ...found, count: () => countOrbits(dsetOrbits(fbas, deadline, true)) } : found;
        }
        case 'top-tier':
            return listing(() => {
                const nodes = membersOf(topTier(fbas, deadline));
                const sets = unique(nodes.map((member) => groups.of[member])).map((group) => groups.members[group]);
                return sets.map((members) => members.filter((member) => nodes.includes(member))).filter(holds);
            });
        case 'components':
            return listing(() => trustComponents(fbas).filter(holds));
        case 'blocking-sets':
        case 'splitting-sets': {
            const orbits = (toCount = false) => minimalFailureOrbits(fbas, kind === 'blocking-sets' ? 'blocking' : 'splitting', groups, deadline, node, toCount);
            return listing(() => mapped(expandOrbits(orbits(), deadline), (set) => set.flatMap((group) => groups.members[group]).sort(ascending)), () => countOrbits(orbits(true)));
        }
    }
}
function listing(sets, count) {
    const byListing = () => {
        let total = 0n;
        for (const iterator = sets()[Symbol.iterator](); !iterator.next().done;)
            total++;
        return total;
    };
    return { sets, count: count ?? byListing };
}
function* mapped(items, change) {
    for (const item of items)
        yield change(item);
}
/** The sets that hold the node, less that node. */
function* around(orbits, node) {
    for (const orbit of orbits) {
        const rest = orbit.map(({ members, count }) => members.includes(node ?? -1)
            ? { members: members.filter((other) => other !== node), count: count - 1 }
            : { members, count });
        if (rest.every(({ count }) => count >= 0))
            yield rest;
    }
}
/** The definition that the whole core follows and that lists only the core. Its slices are the minimal quorums. */
function sharedDefinition(fbas) {
    const core = coreNodes(fbas);
    const [first, ...rest] = membersOf(core);
    if (first === undefined || fbas.definitions[first].length > 1)
        return undefined;
    const [definition] = fbas.definitions[first];
    const positive = (set) => set.threshold > 0 && set.innerQuorumSets.every(positive);
    const fits = rest.every((node) => fbas.roots[node] === fbas.roots[first]) &&
        listedNodes(definition).every((id) => core[fbas.numbers.get(id)]);
    return fits && positive(definition) && hasDistinctSlices(definition) ? definition : undefined;
}

;// CONCATENATED MODULE: ./src/fbas/lists/kinds.ts
const LIST_KINDS = [
    'slices',
    'quorums',
    'minimal-quorums',
    'dsets',
    'top-tier',
    'components',
    'blocking-sets',
    'splitting-sets',
];

;// CONCATENATED MODULE: ./src/library/types.ts
/** A question has no answer: time ran out, or it needs a quorum intersection that the FBAS lacks. */
class UndecidedError extends Error {
    reason;
    constructor(reason) {
        super(reason === 'out-of-time' ? 'the search ran out of time' : 'intactness needs quorum intersection');
        this.reason = reason;
        this.name = 'UndecidedError';
    }
}

;// CONCATENATED MODULE: ./src/library/fbas.ts



















/** The public face of a network: ids instead of numbers, and a fresh deadline for each call. */
function publicFbas(network, timeout) {
    const { fbas } = network;
    const ask = () => new Questions(network, deadlineOf({ timeout }));
    const numberOf = (id) => {
        if (!fbas.numbers.has(id))
            throw new input_error_InputError(`${quoted(String(id))} is not the id of a node of this FBAS`);
        return fbas.numbers.get(id);
    };
    const optional = (id) => (id === undefined ? undefined : numberOf(id));
    const nodes = (ids) => setOf(fbas.size, ids.map(numberOf));
    const listing = (what, { node, groupBy = 'node' } = {}) => {
        if (!LIST_KINDS.includes(what))
            throw new input_error_InputError(`the list must be ${oneOf(LIST_KINDS)}`);
        if (what === 'slices' && node === undefined)
            throw new input_error_InputError('say whose slices with `node`');
        const questions = ask();
        const groups = questions.groups(groupBy === 'node' ? 'nodes' : 'organizations');
        return listingOf(fbas, what, { groups, node: optional(node) }, questions.deadline);
    };
    return {
        ...redacted({
            name: network.name,
            nodes: network.nodes.map(({ id, name, organization }) => ({ id, name, organization })),
            assumptions: network.assumptions,
        }),
        intersection: () => reportIntersection(ask()),
        figures: (node) => reportFigures(ask(), 'organizations', optional(node)),
        greatestQuorum: (within) => idsOf(fbas, greatestQuorum(fbas, within ? nodes(within) : allNodes(fbas))),
        definitions: (id) => fbas.definitions[numberOf(id)].map((set) => ({ before: structuredClone(set), after: transformFor(set, id) })),
        list: (what, options) => {
            const found = listing(what, options);
            return streamed(() => mapped(found.sets(), (set) => set.map((node) => fbas.ids[node])));
        },
        count: (what, options) => decided(() => listing(what, options).count()),
        intactNodes: (illBehaved) => idsOf(fbas, answer(ask().outcome('byzantine', nodes(illBehaved))).intact),
        intactSets: (illBehaved) => {
            const found = intactSets(fbas, nodes(illBehaved), ask().deadline);
            return streamed(() => mapped(found, (set) => idsOf(fbas, set)));
        },
        isIntactSet: (set, illBehaved) => decided(() => isIntactSet(fbas, nodes(illBehaved), nodes(set), ask().deadline)),
        hasSubsliceProperty: (illBehaved) => decided(() => hasSubsliceProperty(fbas, nodes(illBehaved), ask().deadline)),
        intactProbability: (given) => answer(probabilitiesOf(ask(), chancesOf(network, given), membersOf(complement(offlineNodes(fbas))))),
        compareLayouts: (given) => redacted(compareLayouts(ask(), chancesOf(network, given))),
    };
}
function answer(found) {
    if (typeof found === 'string')
        throw new UndecidedError(found);
    return found;
}
function rethrow(error) {
    throw error instanceof OutOfTime ? new UndecidedError('out-of-time') : error;
}
function decided(work) {
    try {
        return work();
    }
    catch (error) {
        rethrow(error);
    }
}
function* streamed(items) {
    try {
        yield* items();
    }
    catch (error) {
        rethrow(error);
    }
}
function chancesOf(network, given) {
    const { model = 'independent', nodeFailure = 0, organizationFailure = 0, nodes = {}, organizations = {} } = given;
    if (model !== 'independent' && model !== 'at-most-one')
        throw new input_error_InputError('the model must be `independent` or `at-most-one`');
    const values = [
        nodeFailure,
        organizationFailure,
        ...Object.values(nodes),
        ...Object.values(organizations).flatMap(Object.values),
    ];
    if (!values.every((value) => value === undefined || (value >= 0 && value <= 1))) {
        throw new input_error_InputError('a probability must be a number from 0 to 1');
    }
    for (const name of [...Object.keys(nodes), ...Object.keys(organizations)])
        requireName([network], name);
    return {
        model,
        nodeFailure,
        organizationFailure,
        nodes: Object.entries(nodes).map(([value, failure]) => ({ name: { value }, failure })),
        organizations: Object.entries(organizations).map(([value, own]) => ({ name: { value }, ...own })),
    };
}

;// CONCATENATED MODULE: ./src/library/index.ts
// The library. All that is exported here is promised for good, so there is little.












/** Reads the text of one config as stellar-core does. */
function library_readConfig(text, options = {}) {
    const { starts, seed, failureSafety, quorumSet, problems } = readConfig(text, {
        coreVersion: options.coreVersion,
    });
    const source = sourceOf('config', text);
    return redacted({
        starts,
        node: seed.kind === 'known' ? seed.key : null,
        failureSafety,
        quorumSet,
        problems: problems.map(({ rule, message, help, span, refuses }) => ({
            rule,
            message,
            help,
            ...positionAt(source, span.start),
            refuses,
        })),
    });
}
/** Runs the gate, as the `check` command does. It changes no file. */
function library_check(options = {}) {
    const { cwd, paths, config, snapshot, timeout, base, failOn, onlyNew } = options;
    return check({ cwd, paths, config, snapshot, timeout, base, failOn, onlyNew });
}
/** Gives the figures, as the `analyze` command does. */
function library_analyze(options = {}) {
    const { cwd, paths, config, snapshot, timeout, scope, fail, groupBy } = options;
    return analyze({ cwd, paths, config, snapshot, timeout, scope, fail, groupBy });
}
/** The networks of configs, or of a snapshot. Without a scope, each is what `check` judges. */
async function loadFbas(options = {}) {
    const { cwd, paths, config, snapshot, timeout, scope } = options;
    const { networks } = await loadNetworks({ cwd, paths, config, snapshot }, scope ?? 'own');
    return networks.map(({ network }) => publicFbas(network, timeout));
}
function library_createFbas(nodes, options = {}) {
    // As a snapshot, the nodes get the same checks as a file's.
    const listed = nodes.map(({ id, quorumSet, organization }) => ({
        publicKey: id,
        quorumSet,
        homeDomain: organization,
    }));
    const snapshot = readSnapshot(sourceOf('nodes', JSON.stringify(listed, null, 1)));
    return publicFbas(snapshotAlone('fbas', snapshot, defaultPolicy(), 'all'), options.timeout);
}
function sourceOf(path, text) {
    return { path, text, encoding: 'utf8', byteOrderMark: false };
}

var __webpack_exports__InputError = __webpack_exports__.dz;
var __webpack_exports__UndecidedError = __webpack_exports__.mU;
var __webpack_exports__analyze = __webpack_exports__.ns;
var __webpack_exports__check = __webpack_exports__.z6;
var __webpack_exports__createFbas = __webpack_exports__.z$;
var __webpack_exports__loadFbas = __webpack_exports__.FW;
var __webpack_exports__readConfig = __webpack_exports__.Xg;
export { __webpack_exports__InputError as InputError, __webpack_exports__UndecidedError as UndecidedError, __webpack_exports__analyze as analyze, __webpack_exports__check as check, __webpack_exports__createFbas as createFbas, __webpack_exports__loadFbas as loadFbas, __webpack_exports__readConfig as readConfig };
