export { type Team, TeamsService } from './teams.service.js';
