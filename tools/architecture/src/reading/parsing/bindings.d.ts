// The parser exports its native functions without types. Their results convert each part only when it is read.
declare module 'oxc-parser/src-js/bindings' {
  export { parse, parseSync } from 'oxc-parser';
}
