// A QuickFIX initiator that is driven from standard input. See docs/fix.md.
//
//   g++ -std=c++14 -Wno-deprecated client.cpp -o client -lquickfix -lpthread
//   ./client quickfix.cfg
//
// Each line is one of:
//   35=D|11=B1|...   a message to send, without the fields that the engine adds
//   skip N           leaves out N sequence numbers, as if those messages had been lost
//   forget N         takes the last N messages as never received, so that the engine asks for them again
//   logout, logon
#include <quickfix/Application.h>
#include <quickfix/FileLog.h>
#include <quickfix/FileStore.h>
#include <quickfix/Session.h>
#include <quickfix/SessionSettings.h>
#include <quickfix/SocketInitiator.h>

#include <algorithm>
#include <iostream>
#include <mutex>
#include <sstream>

namespace {

// The engine calls back on a thread of its own.
std::mutex printing;

void print(const std::string& kind, std::string text = "") {
  std::replace(text.begin(), text.end(), '\x01', '|');
  std::lock_guard<std::mutex> lock(printing);
  std::cout << kind << ' ' << text << std::endl;
}

// Only a message that has passed the engine's checks, the dictionary among them, reaches fromAdmin or fromApp.
class Client : public FIX::NullApplication {
 public:
  explicit Client(const FIX::SessionSettings& settings) : settings(settings) {}

 private:
  const FIX::SessionSettings& settings;

  void onLogon(const FIX::SessionID&) override { print("logon"); }
  void onLogout(const FIX::SessionID&) override { print("logout"); }
  void fromAdmin(const FIX::Message& message, const FIX::SessionID&) noexcept override { print("in", message.toString()); }
  void fromApp(const FIX::Message& message, const FIX::SessionID&) noexcept override { print("in", message.toString()); }

  // QuickFIX leaves a Logon's credentials to the application.
  void toAdmin(FIX::Message& message, const FIX::SessionID& id) override {
    if (message.getHeader().getField(FIX::FIELD::MsgType) != FIX::MsgType_Logon) return print("out", message.toString());
    message.setField(FIX::Username(id.getSenderCompID()));
    message.setField(FIX::Password(settings.get(id).getString("Password")));
  }

  void toApp(FIX::Message& message, const FIX::SessionID& id) noexcept override {
    message.getHeader().setField(FIX::OnBehalfOfCompID(settings.get(id).getString("MPID")));
    print("out", message.toString());
  }
};

FIX::Message parse(const std::string& line) {
  FIX::Message message;
  std::istringstream fields(line);
  for (std::string field; std::getline(fields, field, '|');) {
    const int tag = std::stoi(field);
    const std::string value = field.substr(field.find('=') + 1);
    if (tag == FIX::FIELD::TradingSessionID) {
      FIX::Group session(FIX::FIELD::NoTradingSessions, tag);
      session.setField(tag, value);
      message.addGroup(session);
    } else if (FIX::Message::isHeaderField(tag)) {
      message.getHeader().setField(tag, value);
    } else if (tag != FIX::FIELD::NoTradingSessions) {
      message.setField(tag, value);
    }
  }
  return message;
}

void obey(FIX::Session& session, const std::string& line) {
  std::string word;
  int count = 0;
  std::istringstream(line) >> word >> count;
  if (word == "skip") session.setNextSenderMsgSeqNum(session.getExpectedSenderNum() + count);
  else if (word == "forget") session.setNextTargetMsgSeqNum(session.getExpectedTargetNum() - count);
  else if (word == "logout") session.logout();
  else if (word == "logon") session.logon();
  else if (!word.empty()) {
    FIX::Message message = parse(line);
    session.send(message);
  }
}

}  // namespace

int main(int argc, char** argv) try {
  const FIX::SessionSettings settings(argc > 1 ? argv[1] : "quickfix.cfg");
  Client client(settings);
  FIX::FileStoreFactory stores(settings);
  FIX::FileLogFactory logs(settings);
  FIX::SocketInitiator initiator(client, stores, settings, logs);
  FIX::Session& session = *initiator.getSession(*initiator.getSessions().begin());
  initiator.start();
  for (std::string line; std::getline(std::cin, line);) {
    try {
      obey(session, line);
    } catch (const std::exception&) {
      print("error", "this is no message or command: " + line);
    }
  }
  initiator.stop();
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << std::endl;
  return 2;
}
