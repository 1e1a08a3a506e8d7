#pragma once

#include <string>
#include <vector>

#include "geometry/plane.hpp"
#include "geometry/volumes.hpp"

namespace cull {

/// A convex room.
struct Cell {
  std::string name;
  std::vector<Plane> planes;
  Aabb box;

  bool holds(vec3 point, float tolerance = 0) const;
};

/// Stands for the space that is in no cell.
inline constexpr int outdoors = -1;

/// A flat convex opening between two cells, or between a cell and the outdoors.
struct Portal {
  std::string name;
  std::vector<vec3> polygon;  ///< Counter-clockwise when seen from the front.
  Plane plane;                ///< Its normal points to the front.
  int front = outdoors;       ///< Indices into the scene's cells.
  int back = outdoors;
  bool shut = false;  ///< Then a door fills it, which hides all behind it and is no object.
};

/// A flat quadrilateral that shows the scene reflected, but no other mirror and nothing
/// see-through.
struct Mirror {
  std::vector<vec3> polygon;  ///< Counter-clockwise when seen from the front.
  Plane plane;                ///< Its normal points to the front.
  int cell = outdoors;
  std::uint32_t frame = 0;  ///< The object round it. The mirror is drawn when that is.
};

/// How far a marker of this size may stray from flat or convex, or from what it touches: modelling
/// tools round their coordinates.
float tolerance_for(const Aabb& box);

Cell box_cell(std::string name, const Aabb& box);

// From the triangles of a marker, three corners each, in any order and winding.
// They throw an InputError that names the marker if it is not flat or not convex.

Cell cell_from(std::string name, std::span<const vec3> triangles);
Portal portal_from(std::string name, std::span<const vec3> triangles);

/// Finds the cells on the two sides. Throws an InputError if the portal joins nothing.
void link(Portal& portal, std::span<const Cell> cells);

}  // namespace cull
