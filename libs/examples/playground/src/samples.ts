import { invitation } from './invitation';

const BOOKING = {
  type: 'object',
  required: ['name', 'arrive', 'payment'],
  properties: {
    name: { type: 'string', maxLength: 60 },
    email: { type: ['string', 'null'], format: 'email' },
    arrive: { type: 'string', format: 'date', title: 'Arrival' },
    nights: { type: 'integer', minimum: 1, default: 2 },
    extras: { type: 'array', items: { enum: ['Breakfast', 'Parking'] } },
    payment: {
      oneOf: [
        {
          title: 'At the desk',
          required: ['method'],
          properties: { method: { const: 'desk' } },
        },
        {
          title: 'By invoice',
          required: ['method', 'company'],
          properties: { method: { const: 'invoice' }, company: { type: 'string' } },
        },
      ],
    },
  },
};

const LIBRARY = `openapi: 3.1.0
info: { title: Library, version: '1' }
components:
  schemas:
    Book:
      type: object
      required: [id, title]
      properties:
        id: { type: integer, readOnly: true }
        title: { type: string }
        topics: { type: array, items: { type: string } }
        authors:
          type: array
          items: { $ref: '#/components/schemas/Author' }
    Author:
      type: object
      required: [name]
      properties:
        name: { type: string }
        born: { type: string, format: date }
`;

export const SAMPLES = [
  { label: 'A description', text: JSON.stringify(invitation, null, 2) },
  { label: 'A JSON Schema', text: JSON.stringify(BOOKING, null, 2) },
  { label: 'An OpenAPI document', text: LIBRARY },
] as const;
