# docs/deployment.md explains each option.
service: three-palindromes

useDotenv: true
configValidationMode: error

# "npm run build" builds this plugin from deploy/plugin. It checks the options and settings, resolves the "secret:"
# variables, limits the memory, and adds the throttles, the alarms and the spending stop.
plugins:
  - ./dist/deploy/plugin.cjs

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

# The functions get much more memory than they use, because Lambda gives them processor time in proportion to it. At
# 1,769 MB a function has one whole core. We reserve no concurrency, because that fails in an account whose quota is 10.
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
      # The page needs these for its "Add to Discord" and "Add to Slack" links.
      DISCORD_APPLICATION_ID: ${env:DISCORD_APPLICATION_ID, ''}
      SLACK_CLIENT_ID: ${env:SLACK_CLIENT_ID, ''}
    events: ${self:custom.modes.${self:custom.api}.routes}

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
      # Slack fetches pictures from the API, so the bot must know the API's limit.
      HTTP_MAX_DIGITS: ${env:HTTP_MAX_DIGITS, ''}
      SLACK_SIGNING_SECRET: ${secret:SLACK_SIGNING_SECRET}
      SLACK_BOT_TOKEN: ${secret:SLACK_BOT_TOKEN}
      SLACK_CLIENT_ID: ${env:SLACK_CLIENT_ID, ''}
      SLACK_CLIENT_SECRET: ${secret:SLACK_CLIENT_SECRET}
      PUBLIC_URL: ${self:custom.publicUrl}
    events:
      - httpApi: POST /slack/events
      - httpApi: GET /slack/install
      - httpApi: GET /slack/oauth

custom:
  api: ${param:api, 'on'}
  modes:
    "on":
      # "auto" means the URL at which a request arrived. A CloudFormation reference to the API would break
      # "serverless invoke local".
      url: auto
      routes:
        # API Gateway does not allow a route to end in a slash. The second route is how it matches /palindromes/.
        - httpApi: ANY /palindromes
        - httpApi: ANY /palindromes/{proxy+}
        - httpApi: GET /
        - httpApi: HEAD /
        - httpApi: GET /assets/{file}
        - httpApi: HEAD /assets/{file}
        - httpApi: GET /openapi.json
        - httpApi: HEAD /openapi.json
        - httpApi: GET /health
        - httpApi: HEAD /health
    "off":
      url: ""
      routes:
        # These routes are kept but closed. deploy/plugin/throttles.ts explains why.
        - httpApi: ANY /palindromes
        - httpApi: ANY /palindromes/{proxy+}
  publicUrl: ${env:PUBLIC_URL, self:custom.modes.${self:custom.api}.url}
  secret: ${param:secret, ''}
  memory: ${param:memory, ''}
  # A rate is in requests a second. A burst is the number of requests that may arrive at once.
  throttles:
    api:
      rate: ${param:rate, 2}
      burst: ${param:burst, 20}
    bot:
      rate: ${param:botRate, 10}
      burst: ${param:botBurst, 20}
    # A platform's routes other than the bot's own, such as the two of "Add to Slack".
    install:
      rate: 1
      burst: 10
    # The page and the other cheap routes. The burst lets a whole school class open the page at once.
    page:
      rate: ${param:pageRate, 10}
      burst: 200
