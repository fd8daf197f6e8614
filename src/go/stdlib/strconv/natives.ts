export { floatText } from './float-text.ts';
export { integerText as signedText, integerText as unsignedText, readSigned, readUnsigned } from './integers.ts';
export { inPrintableTable } from './printable.ts';
export { floatLength, readFloat } from './read-float.ts';
