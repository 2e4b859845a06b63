# Servers for trying the module and running its tests: docker compose up -d. CI does not run this file.
# They ask for no password of your own and listen on loopback only, so they are not for production.
services:
  postgres:
    image: postgres:15
    environment:
      POSTGRES_DB: test
      POSTGRES_HOST_AUTH_METHOD: trust
    ports: ['127.0.0.1:5432:5432']
  mariadb:
    image: mariadb:10.11
    environment:
      MARIADB_DATABASE: test
      MARIADB_ALLOW_EMPTY_ROOT_PASSWORD: 'yes'
    ports: ['127.0.0.1:3306:3306']
  redis:
    image: redis:7
    ports: ['127.0.0.1:6379:6379']
  nats:
    image: nats:2
    ports: ['127.0.0.1:4222:4222']
  rabbitmq:
    image: rabbitmq:3
    ports: ['127.0.0.1:5672:5672']
  mosquitto:
    image: eclipse-mosquitto:2
    command: mosquitto -c /mosquitto-no-auth.conf
    ports: ['127.0.0.1:1883:1883']
