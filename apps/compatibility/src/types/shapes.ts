// Questions about one type.
import ts from 'typescript'

export const membersOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type])

export const isObject = (type: ts.Type): boolean =>
  (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0

export const isOptional = (member: ts.Symbol): boolean => (member.flags & ts.SymbolFlags.Optional) !== 0

export const isReadonly = ({ valueDeclaration }: ts.Symbol): boolean =>
  valueDeclaration !== undefined && (ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Readonly) !== 0

/** A class or an interface of the language or of a dependency. Those come from pnpm's store, and Noad's never do. */
export const isLibraryType = ({ symbol }: ts.Type): boolean =>
  symbol !== undefined &&
  (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0 &&
  (symbol.declarations ?? []).some((node) => node.getSourceFile().fileName.includes('/node_modules/.pnpm/'))

/** What tells the kinds of noad, box and node apart. */
export function tagOf(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  const member = type.getProperty('type')
  const tag = member && checker.getTypeOfSymbol(member)
  return tag && membersOf(tag).every((each) => each.isStringLiteral()) ? tag : undefined
}

export function kindOf(checker: ts.TypeChecker, type: ts.Type): string | ts.TypeFlags {
  if (!isObject(type)) return type.flags
  if (checker.isArrayType(type) || checker.isTupleType(type)) return 'list'
  return type.getCallSignatures().length > 0 ? 'function' : 'object'
}

/** Which member of today's union stands for a released one. Of several objects, that with the most names in common. */
export function counterpart(
  checker: ts.TypeChecker,
  type: ts.Type,
  candidates: readonly ts.Type[],
): ts.Type | undefined {
  if (candidates.includes(type)) return type
  if (type.flags & ts.TypeFlags.TypeParameter) return candidates.find((other) => other.isTypeParameter())
  const unknown = candidates.find(({ flags }) => flags & ts.TypeFlags.Unknown)
  if (!isObject(type)) return candidates.find((other) => checker.isTypeAssignableTo(type, other))
  const tag = tagOf(checker, type)
  const hasTag = (other: ts.Type): boolean =>
    !tag || membersOf(tagOf(checker, other) ?? other).some((each) => membersOf(tag).includes(each))
  const shared = (other: ts.Type): number => type.getProperties().filter(({ name }) => other.getProperty(name)).length
  const alike = candidates.filter((other) => kindOf(checker, other) === kindOf(checker, type) && hasTag(other))
  return alike.sort((a, b) => shared(b) - shared(a))[0] ?? unknown
}

/** With a rest parameter that is a tuple, as in a unified plugin, spread out. */
export function parametersOf(checker: ts.TypeChecker, signature: ts.Signature): { type: ts.Type; required: boolean }[] {
  return signature.parameters.flatMap((parameter) => {
    const type = checker.getTypeOfSymbol(parameter)
    const node = parameter.valueDeclaration as ts.ParameterDeclaration
    if (!node.dotDotDotToken || !checker.isTupleType(type))
      return { type, required: !node.dotDotDotToken && !node.questionToken }
    const tuple = type as ts.TupleTypeReference
    return checker
      .getTypeArguments(tuple)
      .map((item, index) => ({ type: item, required: index < tuple.target.minLength }))
  })
}
