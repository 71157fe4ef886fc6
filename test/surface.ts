// What outside programs can call: commands with their flags, and routes with their fields. Run as a script, it prints them.
import { createProgram } from '../packages/cli/src/program.ts'
import { routes } from '../packages/node/src/daemon/routes.ts'

function flagsOf(command, prefix) {
  const name = `${prefix}${command.name()}`
  const flags = command.options
    .filter(({ hidden }) => !hidden)
    .flatMap(({ long, argChoices = [] }) => [
      `${name} ${long}`,
      ...argChoices.map((choice) => `${name} ${long} ${choice}`),
    ])
  return [name, ...flags, ...command.commands.flatMap((inner) => flagsOf(inner, `${name} `))]
}

/** The paths to every property and enum value under a part of the OpenAPI document. */
function fieldsOf(document, part, path) {
  if (typeof part !== 'object' || part === null) return []
  if (part.$ref) return fieldsOf(document, document.components.schemas[part.$ref.split('/').at(-1)], path)
  if (part.in === 'query') return [`${path} ?${part.name}`]
  const { properties = {}, enum: values = [], ...rest } = part
  return [
    ...values.map((value) => `${path}=${value}`),
    ...Object.entries(properties).flatMap(([name, field]) => [
      `${path}.${name}`,
      ...fieldsOf(document, field, `${path}.${name}`),
    ]),
    ...Object.values(rest).flatMap((inner) => fieldsOf(document, inner, path)),
  ]
}

export async function surface() {
  const document = await (await routes({}).request('/openapi.json')).json()
  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { parameters, requestBody, responses }]) => {
      const route = `${method.toUpperCase()} ${path}`
      return [
        route,
        ...fieldsOf(document, parameters, route),
        ...fieldsOf(document, requestBody, `${route} body`),
        ...fieldsOf(document, responses[200], `${route} answer`),
      ]
    }),
  )
  return [...new Set([...flagsOf(createProgram(), ''), ...operations])]
}

if (import.meta.main) console.log((await surface()).join('\n'))
