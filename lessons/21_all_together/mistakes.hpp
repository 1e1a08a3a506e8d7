#pragma once

#include "culling/verdicts.hpp"

namespace cull {

enum class Mistake { none, index_for_id, last_stage_wins };

std::vector<ObjectId> kept_by_index(std::span<const ObjectId> objects, const Verdicts& stage);
std::vector<ObjectId> kept_by_last_alone(std::span<const ObjectId> objects, const Verdicts& stage);

}  // namespace cull
