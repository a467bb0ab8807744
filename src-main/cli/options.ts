import { InvalidArgumentError, Option } from 'commander'
import type { Parameter } from '../../src-shared/analyses/parameters.ts'

/** As commander wants a parser's refusals. */
export function parserOf<Value>({
  parse,
}: Pick<Parameter<Value>, 'parse'>): (text: string, earlier?: unknown) => Value {
  return (text, earlier) => {
    try {
      return parse!(text, earlier as never) as Value
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message)
    }
  }
}

/** A parameter's flag. A default that says nothing, such as an empty list, is left out of the help. */
export function optionOf(parameter: Parameter<unknown>): Option {
  const { flag, help, choices, parse, default: usual } = parameter
  const option = new Option(flag!, help)
  if (choices) option.choices(choices)
  if (parse) option.argParser(parserOf(parameter))
  if (usual === undefined) option.makeOptionMandatory()
  return typeof usual === 'number' || (typeof usual === 'string' && usual !== '') ? option.default(usual) : option
}
