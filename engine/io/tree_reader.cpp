#include "engine/io/tree_reader.h"

#include "engine/io/limits.h"

namespace regraft::io {

Message tooManyTrees() {
    return Message::tr("the file has more than the limit of %1 trees").arg(limits::treesInFile);
}

Message tooManyNodes() {
    return Message::tr("the tree has more than the limit of %1 nodes").arg(limits::nodesInTree);
}

Message tooLargeForMemory() {
    return Message::tr("there is not enough memory to read this file");
}

Message nameTooLong() {
    return Message::tr("this name is longer than the limit of %1 bytes").arg(limits::nameBytes);
}

Message notALength(std::string_view text) {
    return Message::tr("\"%1\" is not a branch length").arg(snippet(text));
}

Message unknownTaxonNumber(std::string_view number) {
    return Message::tr("the file does not say which taxon has the number %1").arg(snippet(number));
}

Message decimalCommas() {
    return Message::tr("the numbers seem to have decimal commas; write them with decimal points "
                       "(or, if these digits are a name, put it in quotes)");
}

Message lastTreeCutShort() {
    return Message::tr("the file seems to be cut short: its last tree is incomplete");
}

Message unclosedComment() {
    return Message::tr("this comment is never closed; the file may be cut short");
}

Message unclosedQuote() {
    return Message::tr("this quote is never closed; the file may be cut short");
}

} // namespace regraft::io
