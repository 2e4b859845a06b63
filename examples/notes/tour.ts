/** Shell lines that walk through the API at `url`. Remarks are the no-op `:`, as zsh takes no `#` at its prompt. */
export function tour(url: string): string {
  const curl = `curl -sw ' %{http_code}\\n'`;
  const signedIn = `${curl} -b $JAR -c $JAR`;
  const field = (name: string): string => `$(echo "$ANSWER" | sed 's/.*"${name}":"\\([^"]*\\)".*/\\1/')`;
  const credentials = `-d username=demo -d password=demo-password`;
  return `
Open ${url} in a browser, and sign up. Swagger UI is at ${url}/docs.
Paste these into another terminal. Each prints the answer and its status.

: "Anyone may ask: 200. A stranger may not: 401"
${curl} ${url}/health
${curl} ${url}/auth/me

: "Register: 201 (409 the second time). Then log in"
${curl} ${url}/auth/register ${credentials}
JAR=$(mktemp)
ANSWER=$(curl -s -c $JAR ${url}/auth/login ${credentials})
ME=${field('id')}

: "Write a note: 201. Read your own notes and figures: 200, 200"
${signedIn} ${url}/notes -d text=hello
${signedIn} ${url}/users/$ME/notes
${signedIn} '${url}/stats?author=demo'

: "Another user's notes and figures, and the administrator's list: 403, 403, 403"
${signedIn} ${url}/users/someone-else/notes
${signedIn} '${url}/stats?author=someone-else'
${signedIn} ${url}/notes

: "Refresh: 200. Restart the server now if you like, and the session goes on: 200"
${signedIn} -X POST ${url}/auth/refresh
${signedIn} ${url}/auth/me

: "Log out: 204. Now it does not: 401"
${signedIn} -X POST ${url}/auth/logout
${signedIn} ${url}/auth/me
`;
}
