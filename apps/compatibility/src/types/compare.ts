// Walks a released type and today's side by side. Only structure counts, and not a type's name or its file.
import ts from 'typescript'
import {
  counterpart,
  isLibraryType,
  isObject,
  isOptional,
  isReadonly,
  kindOf,
  membersOf,
  parametersOf,
  tagOf,
} from './shapes.ts'

/** Whether Noad gives a value to the program or takes it from it. An exported type's name alone does not say. */
export type Flow = 'given' | 'taken' | 'named'

const REVERSE: Readonly<Record<Flow, Flow>> = { given: 'taken', taken: 'given', named: 'named' }

export interface Comparison {
  add(before: ts.Type, after: ts.Type, flow: Flow, at: string): void
  faults(): string[]
}

export function createComparison(checker: ts.TypeChecker): Comparison {
  const faults: string[] = []
  const seen = new Map<ts.Type, { after: ts.Type; flow: Flow }[]>()
  const demands: { type: ts.Type; fault: string }[] = []
  const show = (type: ts.Type): string => checker.typeToString(type)

  function compare(before: ts.Type, after: ts.Type, flow: Flow, at: string): void {
    if (before === after || before.flags & (ts.TypeFlags.Void | ts.TypeFlags.Any)) return
    // An import that does not resolve gives `any`, which would hide every loss.
    if (after.flags & ts.TypeFlags.Any) return void faults.push(`${at} has become any`)
    const matched = new Set<ts.Type>()
    for (const member of membersOf(before)) {
      const other = counterpart(checker, member, membersOf(after))
      if (other && isObject(member) && isObject(other)) {
        matched.add(other)
        compareObjects(member, other, flow, at)
      } else if (!other && (flow === 'taken' || !(member.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null))))
        faults.push(`${at} has lost ${show(member)}`)
    }
    if (flow !== 'given') return
    for (const member of membersOf(after)) {
      if (matched.has(member) || (!isObject(member) && checker.isTypeAssignableTo(member, before))) continue
      // A list of codes, or of kinds of node, may grow.
      const alike = membersOf(before).filter((old) => kindOf(checker, old) === kindOf(checker, member))
      if (alike.length < 2) faults.push(`${at} may now be ${show(member)}`)
    }
  }

  function compareObjects(before: ts.Type, after: ts.Type, flow: Flow, at: string): void {
    const visits = seen.get(before) ?? []
    if (before === after || visits.some((visit) => visit.after === after && visit.flow === flow)) return
    seen.set(before, [...visits, { after, flow }])

    if (checker.isArrayType(before) || checker.isTupleType(before)) compareLists(before, after, flow, at)
    else if (isLibraryType(before)) compareArguments(before, after, flow, at)
    else {
      compareMembers(before, after, flow, at)
      for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
        const signatures = checker.getSignaturesOfType(after, kind)
        checker.getSignaturesOfType(before, kind).forEach((signature, index) => {
          if (signatures[index]) compareSignatures(signature, signatures[index], flow, at)
          else faults.push(`${at} has lost ${checker.signatureToString(signature)}`)
        })
      }
    }
  }

  function compareLists(before: ts.Type, after: ts.Type, flow: Flow, at: string): void {
    const [source, target] = flow === 'taken' ? [before, after] : [after, before]
    const isMutable = (list: ts.Type): boolean => list.getProperty('push') !== undefined
    const lengthOf = (list: ts.Type): ts.Type => checker.getTypeOfSymbol(list.getProperty('length') as ts.Symbol)
    const fits =
      checker.isTypeAssignableTo(lengthOf(source), lengthOf(target)) && (isMutable(source) || !isMutable(target))
    if (flow !== 'named' && !fits) faults.push(`${at} was ${show(before)}, and is ${show(after)}`)
    const items = checker.getTypeArguments(after as ts.TypeReference)
    checker.getTypeArguments(before as ts.TypeReference).forEach((item, index) => {
      compare(item, items[index] ?? items[0] ?? checker.getNeverType(), flow, `${at}[]`)
    })
  }

  /** Of a type such as `Map` or hast's `Element`, only the type arguments are Noad's. */
  function compareArguments(before: ts.Type, after: ts.Type, flow: Flow, at: string): void {
    if (before.symbol === after.symbol) {
      const others = checker.getTypeArguments(after as ts.TypeReference)
      checker.getTypeArguments(before as ts.TypeReference).forEach((type, index) => {
        compare(type, others[index], flow, `${at}<${index}>`)
      })
    } else if (
      !(flow === 'taken' ? checker.isTypeAssignableTo(before, after) : checker.isTypeAssignableTo(after, before))
    )
      faults.push(`${at} was ${show(before)}, and is ${show(after)}`)
  }

  function compareMembers(before: ts.Type, after: ts.Type, outer: Flow, at: string): void {
    const members = before.getProperties()
    // An object with nothing but optional members holds options, which a program writes even where it gets them back.
    const flow = members.length > 0 && members.every(isOptional) ? 'taken' : outer
    for (const member of members) {
      const other = after.getProperty(member.name)
      const path = `${at}.${member.name}`
      if (!other) faults.push(`${path} is lost`)
      else if (flow === 'taken' && isOptional(member) && !isOptional(other)) faults.push(`${path} is now required`)
      else if (isReadonly(other) && !isReadonly(member) && flow === 'given') faults.push(`${path} is now read-only`)
      else compare(checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(other), flow, path)
    }
    for (const { keyType, type } of checker.getIndexInfosOfType(before)) {
      const other = checker.getIndexInfosOfType(after).find((info) => checker.isTypeAssignableTo(keyType, info.keyType))
      if (other) compare(type, other.type, flow, `${at}[${show(keyType)}]`)
      else faults.push(`${at}[${show(keyType)}] is lost`)
    }
    if (flow !== 'taken') return
    for (const { name } of after
      .getProperties()
      .filter((member) => !isOptional(member) && !before.getProperty(member.name)))
      demands.push({ type: before, fault: `${at}.${name} is new and required` })
  }

  function compareSignatures(before: ts.Signature, after: ts.Signature, flow: Flow, at: string): void {
    const [old, now] = [parametersOf(checker, before), parametersOf(checker, after)]
    old.forEach(({ type }, index) => {
      if (now[index]) compare(type, now[index].type, REVERSE[flow], `${at}(argument ${index + 1})`)
      else faults.push(`${at}(argument ${index + 1}) is lost`)
    })
    const demanded = now.findIndex(({ required }, index) => required && !old[index]?.required)
    if (flow === 'given' && demanded >= 0) faults.push(`${at}(argument ${demanded + 1}) is now required`)
    compare(before.getReturnType(), after.getReturnType(), flow, `${at}()`)
  }

  // A program passes a result on as it got it, so that may gain members. But it writes noads and boxes out itself.
  const isResult = (type: ts.Type): boolean =>
    tagOf(checker, type) === undefined &&
    !type.getProperties().every(isOptional) &&
    (seen.get(type) ?? []).some(({ flow }) => flow === 'given')

  return {
    add: compare,
    faults: () => [...new Set([...faults, ...demands.filter(({ type }) => !isResult(type)).map(({ fault }) => fault)])],
  }
}
