#pragma once

// What common/precompiled.hpp is to the course, this is to its tests.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "../../common/precompiled.hpp"
