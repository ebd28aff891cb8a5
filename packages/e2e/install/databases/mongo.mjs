// Mongoose, connected to a real server. This file is copied to where it is installed.
import mongoose from "mongoose";

export async function connect(url) {
  const db = await mongoose.createConnection(url).asPromise();
  const refuse = (login) => {
    throw new Error(`${login} is reserved`);
  };
  const Member = db.model("Member", {
    email: { type: String, unique: true },
    handle: { type: String, unique: [true, "That handle is taken"], sparse: true },
    password: { type: String, minLength: 99 },
    role: { type: String, enum: ["admin"] },
    age: { type: Number, max: 150 },
    motto: { type: String, validate: { validator: () => false, message: "{VALUE} is no motto" } },
    login: { type: String, validate: refuse },
    scores: [Number],
    address: new mongoose.Schema({ zip: { type: String, match: /^\d+$/ } }),
  });
  await Member.init();
  return { Member, close: () => db.close() };
}
