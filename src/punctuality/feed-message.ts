import { parse } from 'protobufjs';
import { z } from 'zod';

// The part of GTFS-Realtime 2.0 that we send. Names, numbers and types are the specification's.

const WIRE_FORMAT = `
  syntax = "proto2";
  message FeedMessage { required FeedHeader header = 1; repeated FeedEntity entity = 2; }
  message FeedHeader {
    enum Incrementality { FULL_DATASET = 0; }
    required string gtfs_realtime_version = 1;
    optional Incrementality incrementality = 2;
    optional uint64 timestamp = 3;
  }
  message FeedEntity { required string id = 1; optional TripUpdate trip_update = 3; }
  message TripUpdate {
    required TripDescriptor trip = 1;
    repeated StopTimeUpdate stop_time_update = 2;
    optional VehicleDescriptor vehicle = 3;
    optional uint64 timestamp = 4;
  }
  message TripDescriptor {
    enum ScheduleRelationship { SCHEDULED = 0; CANCELED = 3; NEW = 8; }
    optional string trip_id = 1;
    optional string start_time = 2;
    optional string start_date = 3;
    optional ScheduleRelationship schedule_relationship = 4;
    optional string route_id = 5;
  }
  message VehicleDescriptor { optional string id = 1; optional string label = 2; }
  message StopTimeUpdate {
    enum ScheduleRelationship { SCHEDULED = 0; SKIPPED = 1; NO_DATA = 2; }
    optional uint32 stop_sequence = 1;
    optional StopTimeEvent arrival = 2;
    optional StopTimeEvent departure = 3;
    optional string stop_id = 4;
    optional ScheduleRelationship schedule_relationship = 5;
  }
  message StopTimeEvent {
    optional int32 delay = 1;
    optional int64 time = 2;
    optional int32 uncertainty = 3;
    optional int64 scheduled_time = 4;
  }`;

const seconds = z.number().int();

const eventSchema = z.object({
  delay: seconds.optional(),
  time: seconds.optional(),
  uncertainty: seconds.optional().describe('0 for what has happened.'),
  scheduledTime: seconds.optional().describe('Only in a NEW trip.'),
});
export type StopTimeEvent = z.infer<typeof eventSchema>;

const stopTimeUpdateSchema = z.object({
  stopSequence: z.number().int(),
  stopId: z.string(),
  scheduleRelationship: z.enum(['SCHEDULED', 'SKIPPED', 'NO_DATA']),
  arrival: eventSchema.optional(),
  departure: eventSchema.optional(),
});
export type StopTimeUpdate = z.infer<typeof stopTimeUpdateSchema>;

const tripUpdateSchema = z.object({
  trip: z.object({
    tripId: z.string(),
    routeId: z.string().optional(),
    startDate: z.string(),
    startTime: z.string().optional(),
    scheduleRelationship: z.enum(['SCHEDULED', 'CANCELED', 'NEW']),
  }),
  vehicle: z.object({ id: z.string(), label: z.string() }).optional(),
  stopTimeUpdate: z.array(stopTimeUpdateSchema),
  timestamp: seconds,
});
export type TripUpdate = z.infer<typeof tripUpdateSchema>;

export const feedMessageSchema = z.object({
  header: z.object({
    gtfsRealtimeVersion: z.literal('2.0'),
    incrementality: z.literal('FULL_DATASET'),
    timestamp: seconds,
  }),
  entity: z.array(z.object({ id: z.string(), tripUpdate: tripUpdateSchema })),
});
export type FeedMessage = z.infer<typeof feedMessageSchema>;

const wireType = parse(WIRE_FORMAT).root.lookupType('FeedMessage');

export function encodeFeed(feed: FeedMessage): Buffer {
  return Buffer.from(wireType.encode(wireType.fromObject(feed)).finish());
}
