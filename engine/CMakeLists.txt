list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_SOURCE_DIR}/cmake)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(pugixml REQUIRED)
find_package(Utf8proc REQUIRED)
find_package(LibArchive REQUIRED)
find_package(Iconv REQUIRED)
find_package(Uchardet REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(nlohmann_json 3.11 REQUIRED GLOBAL)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(regraft_engine STATIC ${sources})
add_library(Regraft::engine ALIAS regraft_engine)
set_target_properties(regraft_engine PROPERTIES EXPORT_NAME engine POSITION_INDEPENDENT_CODE ON)
target_compile_features(regraft_engine PUBLIC cxx_std_20)
target_include_directories(regraft_engine PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(regraft_engine
    PUBLIC Threads::Threads $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
    PRIVATE ZLIB::ZLIB pugixml::pugixml Utf8proc::Utf8proc LibArchive::LibArchive Iconv::Iconv
            Uchardet::Uchardet $<BUILD_INTERFACE:Eigen3::Eigen>)

# The files of one folder are compiled together, so their local names must differ.
set_target_properties(regraft_engine PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder)
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()
# Reading these anew for each file would take half of the time to compile.
target_precompile_headers(regraft_engine PRIVATE
    <algorithm> <array> <atomic> <cmath> <filesystem> <functional> <map> <memory> <numeric>
    <optional> <random> <span> <string> <vector>)

if(REGRAFT_INSTALL)
    include(cmake/install.cmake)
endif()
