# Not built in CI. From the root of the repository:
#   docker build -f examples/notes/Dockerfile -t notes .
#   docker run -p 3000:3000 -v notes-data:/data notes
FROM node:22-slim
WORKDIR /app
COPY . .
# The example's Nest packages are development dependencies here, so all of them stay.
RUN npm ci --ignore-scripts && npm run build:example && install -d -o node /data

USER node
# The accounts and the signing key are in /data/.auth.
WORKDIR /data
VOLUME /data
ENV HOST=0.0.0.0
EXPOSE 3000
CMD ["node", "/app/build/examples/notes/main.js"]
