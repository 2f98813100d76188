const { Rehearsal } = require('../../dist/dispatch/forecast/rehearsal');
const { finish } = require('../../dist/dispatch/work');

exports.rehearsed = (scene, yieldings) => finish(Rehearsal.of(scene, yieldings));
