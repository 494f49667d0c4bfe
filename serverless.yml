# docs/deployment.md explains each option. docs/performance.md gives the reasons for the memory sizes and throttles.
service: three-palindromes

useDotenv: true
configValidationMode: error

provider:
  name: aws
  runtime: nodejs24.x
  architecture: arm64
  stage: ${opt:stage, 'dev'}
  region: ${opt:region, env:AWS_REGION, 'us-east-1'}
  logRetentionInDays: ${param:logDays, 14}
  versionFunctions: false
  timeout: 10

package:
  individually: true
  excludeDevDependencies: false
  patterns:
    - "!**"

functions:
  http:
    handler: dist/lambda/http.handler
    description: The API, the page and direct invocation
    memorySize: 1024
    timeout: 29
    package:
      patterns: [dist/lambda/http.cjs, dist/assets/*]
    environment:
      HTTP_MAX_DIGITS: ${env:HTTP_MAX_DIGITS, ''}
      PUBLIC_URL: ${self:custom.publicUrl}
    events: ${self:custom.api.${param:api, 'on'}.routes}

  discord:
    handler: dist/lambda/discord.handler
    description: Discord interactions
    memorySize: 1769
    package:
      patterns: [dist/lambda/discord.cjs, dist/assets/*]
    environment:
      DISCORD_PUBLIC_KEY: ${env:DISCORD_PUBLIC_KEY, ''}
      PUBLIC_URL: ${self:custom.publicUrl}
    events:
      - httpApi: POST /discord/interactions

  slack:
    handler: dist/lambda/slack.handler
    description: Slack commands and events
    memorySize: 1769
    # A reply to a mention may take 13 s when Slack is slow.
    timeout: 20
    package:
      patterns: [dist/lambda/slack.cjs]
    environment:
      # To know which pictures the API will draw.
      HTTP_MAX_DIGITS: ${env:HTTP_MAX_DIGITS, ''}
      SLACK_SIGNING_SECRET: ${env:SLACK_SIGNING_SECRET, ''}
      SLACK_BOT_TOKEN: ${env:SLACK_BOT_TOKEN, ''}
      PUBLIC_URL: ${self:custom.publicUrl}
    events:
      - httpApi: POST /slack/events

custom:
  api:
    "on":
      # Not a reference to the API, which `serverless invoke local` could not resolve.
      url: auto
      routes:
        - httpApi: ANY /palindromes
        - httpApi: GET /
        - httpApi: GET /assets/{file}
        - httpApi: GET /openapi.json
        - httpApi: GET /health
      throttledRoutes: [HttpApiRouteAnyPalindromes, HttpApiRoutePostDiscordInteractions, HttpApiRoutePostSlackEvents]
      throttles:
        ANY /palindromes:
          ThrottlingRateLimit: ${param:rate, 2}
          ThrottlingBurstLimit: ${param:burst, 20}
        POST /discord/interactions: ${self:custom.botThrottle}
        POST /slack/events: ${self:custom.botThrottle}
    # With no routes, the http function can be reached only by a direct invocation, which needs IAM rights.
    "off":
      url: ""
      routes: []
      throttledRoutes: [HttpApiRoutePostDiscordInteractions, HttpApiRoutePostSlackEvents]
      throttles:
        POST /discord/interactions: ${self:custom.botThrottle}
        POST /slack/events: ${self:custom.botThrottle}
  publicUrl: ${env:PUBLIC_URL, self:custom.api.${param:api, 'on'}.url}
  botThrottle:
    ThrottlingRateLimit: ${param:botRate, 10}
    ThrottlingBurstLimit: ${param:botBurst, 20}

resources:
  extensions:
    # Each route has its own allowance, so a busy API cannot use up the bots'.
    HttpApiStage:
      # A stage refuses settings for a route that does not exist yet.
      DependsOn: ${self:custom.api.${param:api, 'on'}.throttledRoutes}
      Properties:
        RouteSettings: ${self:custom.api.${param:api, 'on'}.throttles}
        # The page and the other cheap routes. The burst lets a class open the page together.
        DefaultRouteSettings:
          ThrottlingRateLimit: ${param:pageRate, 10}
          ThrottlingBurstLimit: 200
