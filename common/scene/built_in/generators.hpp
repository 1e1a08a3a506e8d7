#pragma once

// The built-in scenes, in metres. Each is a grid of squares round the origin. A square's contents
// depend on the seed and its place alone, so a scene keeps its centre, and its walk, as it grows.

#include "scene/load.hpp"

namespace cull {

/// Blocks of houses. Nearly everything is hidden from the street.
Scene generate_city(const SceneSource& source);
/// One storey of furnished rooms, with cells and portals.
Scene generate_building(const SceneSource& source);
/// Pipes and tanks: many thin occluders, none of which hides much alone.
Scene generate_plant(const SceneSource& source);
/// Heavy meshes in rows, well apart.
Scene generate_statues(const SceneSource& source);
/// The same rows, of copies of a model.
Scene generate_statues_of(Scene model, const SceneSource& source);
/// Thin trunks and loose crowns, between which one sees a little of nearly everything.
Scene generate_forest(const SceneSource& source);
/// Simple solids on a ruled floor, for geometry. Object 0 is a ball of radius 1, for a lesson to
/// move or to replace.
Scene generate_studio(const SceneSource& source);

}  // namespace cull
